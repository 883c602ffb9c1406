package org.lipfield.lib.topology.cracks;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.topology.BoxTree;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Outline;
import org.lipfield.lib.topology.Point;

/**
 * The layer of elements that a polyline cuts: one element thick, and with no sound element that
 * joins a node on one hand of the line to a node on the other.
 *
 * <p>Lines are often drawn through nodes and along sides, where a plain intersection takes two
 * layers or none. So the line is moved by a hair, off every node. An end on the outline is pushed
 * out of the body, so that no node is left as a hinge; any other end is drawn back from its node.
 */
public final class CrackLayer {
  /** A direction that no mesh follows. */
  private static final Point ASIDE = new Point(0.5403023058681398, 0.8414709848078965);

  /** The move, as a share of the smallest element: above the round-off of any mesh file. */
  private static final double HAIR = 1e-3;

  /** An end this near to a side of the outline, as a share of that side, is on it. */
  static final double MOUTH = 0.1;

  private final Domain domain;
  private final Mesh mesh;
  private final int[] outline;
  private final double hair;

  /** Prepares to cut a body. */
  public CrackLayer(Domain domain) {
    this.domain = domain;
    mesh = domain.mesh();
    outline = Outline.of(domain.mesh()).sides();
    hair = hair(domain);
  }

  /** Returns how far a crack is moved. */
  static double hair(Domain domain) {
    int elements = domain.mesh().elementCount();
    return HAIR * IntStream.range(0, elements).mapToDouble(domain::size).min().orElseThrow();
  }

  /**
   * Returns the elements along a polyline, ascending; none if it misses the body.
   *
   * @param points two or more, none equal to the one before
   */
  public int[] along(List<Point> points) {
    int[] layer = along(points, ASIDE.times(hair));
    // A crack along the outline, as in half of a symmetric body, may have been moved off the body.
    return layer.length > 0 ? layer : along(points, ASIDE.times(-hair));
  }

  private int[] along(List<Point> points, Point shift) {
    int last = points.size() - 1;
    List<Point> inner = new ArrayList<>(points);
    List<Point> outer = new ArrayList<>(points);
    if (!points.get(0).equals(points.get(last))) {
      for (int end : new int[] {0, last}) {
        Point tip = points.get(end);
        Point before = points.get(end == 0 ? 1 : last - 1);
        Point outward = tip.minus(before).times(1 / tip.distance(before));
        double back = Math.min(20 * hair, tip.distance(before) / 4);
        OptionalDouble gap = gapAtMouth(tip, outward);
        inner.set(end, tip.minus(outward.times(back)));
        outer.set(
            end,
            tip.plus(outward.times(gap.isPresent() ? 4 * gap.getAsDouble() + 20 * hair : -back)));
      }
    }
    inner.replaceAll(shift::plus);
    outer.replaceAll(shift::plus);
    // What an end reaches by being pushed out counts only if no slit lies between.
    IndexSet layer = new IndexSet(mesh.elementCount());
    layer.addAll(IntStream.range(0, mesh.elementCount()).filter(metBy(inner)).toArray());
    domain.flood(layer, metBy(outer));
    return layer.drainSorted();
  }

  /** Returns how far an end is from the outline, if the crack opens there. */
  private OptionalDouble gapAtMouth(Point tip, Point outward) {
    OptionalInt side = outlineSideAt(tip);
    if (side.isEmpty()) {
      return OptionalDouble.empty();
    }
    Point from = domain.node(outline[side.getAsInt()]);
    Point to = domain.node(outline[side.getAsInt() + 1]);
    Point step = outward.times(from.distance(to) / 2);
    boolean followsOutline =
        outlineSideAt(tip.plus(step)).isPresent() && outlineSideAt(tip.minus(step)).isPresent();
    return followsOutline ? OptionalDouble.empty() : OptionalDouble.of(tip.distance(from, to));
  }

  /** Returns the position in the outline of the nearest side that a point is on. */
  private OptionalInt outlineSideAt(Point point) {
    OptionalInt nearest = OptionalInt.empty();
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < outline.length; k += 2) {
      Point from = domain.node(outline[k]);
      Point to = domain.node(outline[k + 1]);
      double gap = point.distance(from, to);
      if (gap <= MOUTH * from.distance(to) && gap < least) {
        nearest = OptionalInt.of(k);
        least = gap;
      }
    }
    return nearest;
  }

  /** Returns the test of whether a polyline meets an element. */
  private IntPredicate metBy(List<Point> line) {
    BoxTree segments = new BoxTree(line.size() - 1, k -> line.subList(k, k + 2));
    return element -> {
      List<Point> corners = new ArrayList<>();
      for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
        corners.add(domain.node(mesh.node(element, corner)));
      }
      ConvexPolygon shape = new ConvexPolygon(corners, domain.centre(element));
      return segments.anyNear(corners, hair, k -> shape.meets(line.get(k), line.get(k + 1)));
    };
  }
}
