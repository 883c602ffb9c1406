package org.lipfield.lib.refinement;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.lipfield.lib.topology.Point;

/**
 * Reads chains of edges as lines and arcs. Three nodes always lie on a circle, so an edge is curved
 * only if a fourth agrees, or a line goes on from the arc. In doubt it stays straight.
 */
final class Curves {
  /** Equal sides may turn by up to this and be a circle: Gmsh gives one seven sides at least. */
  private static final double COARSEST = Math.toRadians(55);

  private static final double EQUAL_SIDES = 1.05;

  /** Meshers grade a curve more gently than this, so a greater jump in length ends it. */
  private static final double GRADING = 2.5;

  /** The most that two guesses at an edge's bulge may differ by, as a factor. */
  private static final double AGREEMENT = 3;

  /** The share of its angle by which a line may miss the tangent of an arc. */
  private static final double TANGENT = 0.1;

  private static final int NONE = -1;

  private final IntFunction<Point> points;
  private final Map<Integer, List<Integer>> neighbours = new HashMap<>();

  Curves(Collection<Edge> edges, IntFunction<Point> points) {
    this.points = points;
    for (Edge edge : edges) {
      neighbours.computeIfAbsent(edge.low(), node -> new ArrayList<>()).add(edge.high());
      neighbours.computeIfAbsent(edge.high(), node -> new ArrayList<>()).add(edge.low());
    }
  }

  /** Returns the way from the middle of an edge to that of its arc. */
  Point bulge(Edge edge) {
    int a = edge.low();
    int b = edge.high();
    if (bends(a, b) && bends(b, a)) {
      return agreed(a, b);
    } else if (bends(a, b) && isConfirmed(a, b)) {
      return sagitta(a, b);
    }
    return bends(b, a) && isConfirmed(b, a) ? sagitta(b, a) : Geometry.ZERO;
  }

  /** Tells whether the chain goes on smoothly from the edge ab, and bends at b. */
  private boolean bends(int a, int b) {
    int c = next(a, b);
    if (c == NONE || isStraight(a, b) || isStraight(b, c)) {
      return false;
    }
    return ratio(span(a, b), span(b, c))
        <= (turn(a, b, c) > Geometry.CORNER ? EQUAL_SIDES : GRADING);
  }

  /** Tells whether the arc that ends at a, and bends at b, is more than one chance bend. */
  private boolean isConfirmed(int a, int b) {
    int c = next(a, b);
    int before = next(b, a);
    return (bends(b, c) && agreed(b, c).norm() > 0) || (before != NONE && isTangent(before, a));
  }

  /** Returns the harmonic mean of what the bends at both ends ask for, if they agree. */
  private Point agreed(int a, int b) {
    Point first = sagitta(a, b);
    Point second = sagitta(b, a);
    if (ratio(first, second) > AGREEMENT || Geometry.angle(first, second) > Geometry.CORNER) {
      return Geometry.ZERO;
    }
    return Geometry.unit(first.plus(second)).times(2 / (1 / first.norm() + 1 / second.norm()));
  }

  /** Returns the bulge of the edge ab on the circle through the node after b. */
  private Point sagitta(int a, int b) {
    int c = next(a, b);
    double inscribed = Geometry.angle(span(c, a), span(c, b));
    return Geometry.unit(Geometry.across(span(c, b), span(a, b)))
        .times(span(a, b).norm() / 2 * StrictMath.tan(inscribed / 2));
  }

  private boolean isStraight(int a, int b) {
    return isInLine(a, b) || isInLine(b, a) || isTangent(a, b) || isTangent(b, a);
  }

  private boolean isInLine(int a, int b) {
    int c = next(a, b);
    return c != NONE && turn(a, b, c) < Geometry.STRAIGHT;
  }

  /** Tells whether the edge ab touches, at b, the circle through b and the next two nodes. */
  private boolean isTangent(int a, int b) {
    int c = next(a, b);
    int d = c == NONE ? NONE : next(b, c);
    if (d == NONE
        || ratio(span(b, c), span(c, d)) > GRADING
        || GRADING * span(a, b).norm() < span(b, c).norm()) {
      return false;
    }
    double inscribed = Geometry.angle(span(d, b), span(d, c));
    return Math.abs(turn(a, b, c) - inscribed) < TANGENT * inscribed
        && span(a, b).cross(span(b, c)).dot(span(b, c).cross(span(c, d))) > 0;
  }

  /** Returns the node after a and b. At a fork, the two edges that turn least go together. */
  private int next(int a, int b) {
    int c = straightest(a, b);
    return c != NONE && straightest(c, b) == a ? c : NONE;
  }

  private int straightest(int a, int b) {
    int best = NONE;
    double least = COARSEST;
    for (int c : neighbours.getOrDefault(b, List.of())) {
      double turn = c == a ? Math.PI : turn(a, b, c);
      if (turn < least) {
        least = turn;
        best = c;
      }
    }
    return best;
  }

  private double turn(int a, int b, int c) {
    return Geometry.angle(span(a, b), span(b, c));
  }

  private Point span(int from, int to) {
    return points.apply(to).minus(points.apply(from));
  }

  private static double ratio(Point first, Point second) {
    return Math.max(first.norm() / second.norm(), second.norm() / first.norm());
  }
}
