package org.lipfield.lipmesh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Facets;
import org.lipfield.lib.topology.Point;

/**
 * The boundary of a body, with both lips of its slits, as triangles that no link may touch. A side
 * of a plane mesh stands up as a triangle out of the plane. Immutable.
 */
final class Walls {
  /**
   * A triangle reaches this share beyond its edges. On a grid, links pass exactly through corners
   * and slit fronts, and round-off must not let some of them by.
   */
  private static final double RIM = 1e-7;

  private final List<Triangle> triangles = new ArrayList<>();
  private final Incidence trianglesAt;

  /** The normal n of each triangle, and n · x on it. Nearly every link stays on one side. */
  private final double[] planes;

  private record Triangle(Point origin, Point first, Point second, Point normal) {
    static Triangle of(Point a, Point b, Point c) {
      return new Triangle(a, b.minus(a), c.minus(a), b.minus(a).cross(c.minus(a)));
    }

    /** Tells whether the plane passes through the box between two corners. */
    boolean parts(List<Point> box) {
      double lowest = 0;
      double highest = 0;
      for (int axis = 0; axis < 3; axis++) {
        double a = normal.along(axis) * box.get(0).along(axis);
        double b = normal.along(axis) * box.get(1).along(axis);
        lowest += Math.min(a, b);
        highest += Math.max(a, b);
      }
      return lowest <= normal.dot(origin) && highest > normal.dot(origin);
    }

    /** Tells whether a segment that crosses the plane does so in the triangle. */
    boolean meets(Point from, Point to) {
      double before = from.minus(origin).dot(normal);
      double after = to.minus(origin).dot(normal);
      Point hit = from.minus(origin).plus(to.minus(from).times(before / (before - after)));
      double u = hit.cross(second).dot(normal) / normal.dot(normal);
      double v = first.cross(hit).dot(normal) / normal.dot(normal);
      return u >= -RIM && v >= -RIM && u + v <= 1 + RIM;
    }
  }

  /**
   * Leaves out the walls that have every centroid on one side, as the faces of a block have.
   *
   * @param centroids three coordinates for each element
   */
  Walls(Mesh mesh, Facets facets, double[] centroids) {
    List<Point> box = boxRound(centroids);
    List<int[]> corners = new ArrayList<>();
    for (Facets.Facet facet : facets.boundary()) {
      int[] nodes = facets.nodes(facet.element(), facet.number());
      for (Triangle triangle : triangles(mesh, nodes)) {
        if (triangle.parts(box)) {
          triangles.add(triangle);
          corners.add(nodes);
        }
      }
    }
    planes =
        triangles.stream()
            .flatMapToDouble(
                t ->
                    DoubleStream.of(
                        t.normal.x(), t.normal.y(), t.normal.z(), t.normal.dot(t.origin)))
            .toArray();
    trianglesAt =
        new Incidence(
            mesh.nodeCount(),
            corners.size(),
            t -> corners.get(t).length,
            (t, k) -> corners.get(t)[k]);
  }

  private static List<Triangle> triangles(Mesh mesh, int[] facet) {
    Point a = Domain.node(mesh, facet[0]);
    Point b = Domain.node(mesh, facet[1]);
    if (facet.length == 2) {
      return List.of(Triangle.of(a, b, a.plus(new Point(0, 0, a.distance(b)))));
    }
    Point c = Domain.node(mesh, facet[2]);
    return facet.length == 3
        ? List.of(Triangle.of(a, b, c))
        : List.of(Triangle.of(a, b, c), Triangle.of(a, c, Domain.node(mesh, facet[3])));
  }

  /** Returns the least coordinates of some points, and the greatest. */
  private static List<Point> boxRound(double[] points) {
    double[] least = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
    double[] greatest = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
    for (int k = 0; k < points.length; k++) {
      least[k % 3] = Math.min(least[k % 3], points[k]);
      greatest[k % 3] = Math.max(greatest[k % 3], points[k]);
    }
    return List.of(
        new Point(least[0], least[1], least[2]), new Point(greatest[0], greatest[1], greatest[2]));
  }

  int count() {
    return triangles.size();
  }

  /** Tells whether a node is a corner of a wall. */
  boolean touch(int node) {
    return trianglesAt.start(node) < trianglesAt.end(node);
  }

  /** Adds the walls at a node to a set. */
  void collect(int node, IndexSet walls) {
    trianglesAt.collect(node, walls);
  }

  /** Tells whether a segment touches any of some walls. */
  boolean block(IndexSet walls, Point from, Point to) {
    for (int k = 0; k < walls.size(); k++) {
      int wall = walls.get(k);
      if (isAbove(wall, from) != isAbove(wall, to) && triangles.get(wall).meets(from, to)) {
        return true;
      }
    }
    return false;
  }

  private boolean isAbove(int wall, Point point) {
    int at = 4 * wall;
    return planes[at] * point.x() + planes[at + 1] * point.y() + planes[at + 2] * point.z()
        > planes[at + 3];
  }
}
