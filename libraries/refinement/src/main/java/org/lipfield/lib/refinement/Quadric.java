package org.lipfield.lib.refinement;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.lipfield.lib.topology.Point;

/**
 * The bulge of an edge inside a curved face, from a quadric through its ends that is fitted to the
 * nodes round them. Unlike a mean of normals, the fit holds beside a crease too.
 *
 * <p>With u along the edge and w normal to the face, in units of the edge, it is w = a (u² − ¼) + b
 * v + c uv + d v² + e w². Here e is the greater principal value of the terms in u and v, as on a
 * sphere and on a cylinder.
 */
final class Quadric {
  /** The weight of the curvature itself. It settles what two rows of nodes leave open. */
  private static final double DAMPING = 1e-3;

  /** Each pass finds e anew, and gains about a digit. */
  private static final int PASSES = 4;

  /** Nodes that miss the quadric by this share of their heights lie on a kink or a rough face. */
  private static final double MISFIT = 0.2;

  /** The bulge of an arc of 60°, over its chord. No mesh of a smooth face is coarser. */
  private static final double GREATEST = 0.134;

  private Quadric() {}

  /** Returns the bulge of an edge, from the triangles at its ends that no border parts from it. */
  static Point bulge(Surface surface, Edge edge, Set<Edge> borders) {
    List<Integer> facets =
        surface.reach(
            surface.facetsAt(edge).get(0), other -> meet(edge, other) && !borders.contains(other));
    double length = surface.span(edge).norm();
    Point along = Geometry.unit(surface.span(edge));
    if (facets.stream()
        .allMatch(facet -> Math.abs(surface.normal(facet).dot(along)) < Geometry.STRAIGHT)) {
      return Geometry.ZERO;
    }
    Point across = Geometry.unit(surface.inward(edge, 0).minus(surface.inward(edge, 1)));
    Point normal = along.cross(across);
    List<Point> nodes =
        facets.stream()
            .flatMapToInt(facet -> Arrays.stream(surface.corners(facet)))
            .distinct()
            .mapToObj(node -> surface.point(node).minus(surface.middle(edge)).times(1 / length))
            .map(p -> new Point(p.dot(along), p.dot(across), p.dot(normal)))
            .toList();
    double height = height(nodes);
    return Math.abs(height) <= GREATEST ? normal.times(height * length) : Geometry.ZERO;
  }

  /** Returns w over the middle of the edge, or 0 if no quadric fits. */
  private static double height(List<Point> nodes) {
    double[] fit = new double[4];
    double e = 0;
    for (int pass = 0; pass < PASSES; pass++) {
      double[] matrix = {DAMPING, 0, 0, 0, 0, 0, 0, 0, 0, 0, DAMPING / 2, 0, 0, 0, 0, DAMPING};
      Arrays.fill(fit, 0);
      for (Point node : nodes) {
        double[] terms = terms(node);
        for (int i = 0; i < 4; i++) {
          fit[i] += terms[i] * node.z() * (1 - e * node.z());
          for (int j = 0; j < 4; j++) {
            matrix[4 * i + j] += terms[i] * terms[j];
          }
        }
      }
      SmallSystem.solve(4, matrix, fit);
      double mean = (fit[0] + fit[3]) / 2;
      e = mean + Math.copySign(StrictMath.hypot(fit[0] - fit[3], fit[2]) / 2, mean);
    }
    double misfit = 0;
    double heights = 0;
    for (Point node : nodes) {
      double[] terms = terms(node);
      double miss = node.z() * (1 - e * node.z());
      for (int i = 0; i < 4; i++) {
        miss -= fit[i] * terms[i];
      }
      misfit += miss * miss;
      heights += node.z() * node.z();
    }
    double w = -fit[0] / 4;
    return misfit <= MISFIT * MISFIT * heights ? w + e * w * w : 0;
  }

  private static double[] terms(Point p) {
    return new double[] {p.x() * p.x() - 0.25, p.y(), p.x() * p.y(), p.y() * p.y()};
  }

  private static boolean meet(Edge a, Edge b) {
    return a.low() == b.low() || a.low() == b.high() || a.high() == b.low() || a.high() == b.high();
  }
}
