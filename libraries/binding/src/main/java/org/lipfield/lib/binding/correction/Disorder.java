package org.lipfield.lib.binding.correction;

import java.util.ArrayList;
import java.util.List;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.numerics.Parallel;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;

/**
 * How far the elements round each node are from lying in rows, which a crack could follow.
 *
 * <p>Each facet at a node is extended to a line or a plane. On a lattice, one of these cuts no
 * element at the node. Elsewhere, the sine of the angle by which the best one cuts into an element
 * measures the disorder. A solid takes the second best plane, since the best of an extruded mesh
 * says nothing of a crack through its thickness.
 */
final class Disorder {
  /** The sine found among Gmsh's tetrahedra, which counts as full disorder. */
  private static final double FULL = 0.3;

  /** Planes within 30° of each other stand for the same rows. */
  private static final double PARALLEL = 0.87;

  private final List<Point> normals = new ArrayList<>();

  /** For each element at the node, the unit vectors to its other corners. */
  private final List<Point[]> fans = new ArrayList<>();

  private Disorder(Domain domain, int node) {
    Mesh mesh = domain.mesh();
    Incidence elementsAt = domain.facets().incidence();
    for (int k = elementsAt.start(node); k < elementsAt.end(node); k++) {
      int element = elementsAt.cell(k);
      Point[] fan = new Point[mesh.cornerCount(element) - 1];
      for (int corner = 0, at = 0; corner <= fan.length; corner++) {
        if (mesh.node(element, corner) != node) {
          fan[at++] = unit(domain.node(mesh.node(element, corner)).minus(domain.node(node)));
        }
      }
      fans.add(fan);
      for (int facet = domain.facets().count(element) - 1; facet >= 0; facet--) {
        if (domain.facets().across(element, facet) < element) {
          int[] corners = domain.facets().nodes(element, facet);
          for (int corner : corners) {
            if (corner == node) {
              normals.add(unit(areaVector(domain, corners)));
            }
          }
        }
      }
    }
  }

  /** Returns the disorder at each node: 0 on a lattice, and about 1 among irregular tetrahedra. */
  static double[] of(Domain domain) {
    double[] disorder = new double[domain.mesh().nodeCount()];
    Parallel.forRanges(
        disorder.length,
        4096,
        (from, to) -> {
          for (int node = from; node < to; node++) {
            disorder[node] = new Disorder(domain, node).sine(domain.dimension() - 1) / FULL;
          }
        });
    return disorder;
  }

  /** Returns a facet's normal, as long as its area; or as its length, if it is a side. */
  static Point areaVector(Domain domain, int[] corners) {
    Point first = domain.node(corners[0]);
    Point second = domain.node(corners[1]);
    if (corners.length == 2) {
      return second.minus(first).cross(new Point(0, 0, 1));
    }
    Point last = domain.node(corners[corners.length - 1]);
    return domain.node(corners[2]).minus(first).cross(last.minus(second)).times(0.5);
  }

  /** Returns the cut of the plane that is the best, or the second best, as the rank is 1 or 2. */
  private double sine(int rank) {
    if (normals.isEmpty()) {
      return 0;
    }
    Point best = normals.get(0);
    double least = 1;
    for (Point normal : normals) {
      double cut = cut(normal, least);
      if (cut < least) {
        least = cut;
        best = normal;
      }
    }
    Point taken = best;
    normals.removeIf(normal -> Math.abs(normal.dot(taken)) > PARALLEL);
    return rank == 1 ? least : sine(rank - 1);
  }

  /** Returns the deepest cut of a plane into an element, or any that reaches {@code enough}. */
  private double cut(Point normal, double enough) {
    double deepest = 0;
    for (int k = 0; k < fans.size() && deepest < enough; k++) {
      double above = 0;
      double below = 0;
      for (Point ray : fans.get(k)) {
        above = Math.max(above, normal.dot(ray));
        below = Math.max(below, -normal.dot(ray));
      }
      deepest = Math.max(deepest, Math.min(above, below));
    }
    return deepest;
  }

  private static Point unit(Point vector) {
    return vector.times(1 / vector.norm());
  }
}
