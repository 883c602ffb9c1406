package org.lipfield.lib.refinement;

import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Point;

/**
 * How large a triangle or a tetrahedron is. Its size is the edge of the regular simplex of its
 * volume. A bisection halves that volume exactly, so the size that an element will end with is
 * known in advance, as the mesh correction needs.
 *
 * @param edge the mean length of its edges
 */
public record SimplexSize(int dimension, Point centre, double volume, double edge) {
  /** A sliver is not small: its size is at least its mean edge over this. */
  private static final double SLENDER = 1.45;

  /** Measures an element of a mesh of simplices. */
  public static SimplexSize of(Mesh mesh, int element) {
    int dimension = mesh.dimension();
    double[] corners = new double[dimension * (dimension + 1)];
    for (int k = 0; k < corners.length; k++) {
      corners[k] = mesh.coordinate(mesh.node(element, k / dimension), k % dimension);
    }
    return of(dimension, corners);
  }

  /** Measures a simplex, given a value for each axis of each corner. */
  public static SimplexSize of(int dimension, double[] corners) {
    Point first = corner(dimension, corners, 0);
    Point a = corner(dimension, corners, 1).minus(first);
    Point b = corner(dimension, corners, 2).minus(first);
    double edges = a.norm() + b.norm() + a.distance(b);
    if (dimension == 2) {
      return new SimplexSize(
          2, first.plus(a.plus(b).times(1.0 / 3)), Math.abs(a.cross(b).z()) / 2, edges / 3);
    }
    Point c = corner(dimension, corners, 3).minus(first);
    return new SimplexSize(
        3,
        first.plus(a.plus(b).plus(c).times(0.25)),
        Math.abs(a.cross(b).dot(c)) / 6,
        (edges + c.norm() + c.distance(a) + c.distance(b)) / 6);
  }

  /**
   * Returns the greatest size that stays when one is wanted. Bisection ends between this and half
   * its volume. In the plane that is the wanted size. In a solid the wanted size is in the middle,
   * which is still a fifth below the edges that a mesher makes for it.
   */
  public static double allowed(int dimension, double wanted) {
    return wanted * (dimension == 2 ? 1 : 1.122462048); // 2^(1/6)
  }

  /** Returns the size. */
  public double size() {
    return Math.max(regularEdge(), edge / SLENDER);
  }

  /** Returns the edge of the regular simplex of its volume. */
  public double regularEdge() {
    return dimension == 2
        ? Math.sqrt(4 / Math.sqrt(3) * volume)
        : Math.cbrt(6 * Math.sqrt(2) * volume);
  }

  /** Returns what a {@link SizeField} answers for this simplex, to get a wanted size. */
  public double largestEdge(double wanted) {
    return size() > allowed(dimension, wanted) ? edge / 2 : Double.POSITIVE_INFINITY;
  }

  /** Returns the {@link #regularEdge} of its descendants, once they have a wanted size. */
  public double bisectedTo(double wanted) {
    double size = regularEdge();
    while (size > allowed(dimension, wanted)) {
      size /= Math.pow(2, 1.0 / dimension);
    }
    return size;
  }

  private static Point corner(int dimension, double[] corners, int corner) {
    int at = dimension * corner;
    return new Point(corners[at], corners[at + 1], dimension == 3 ? corners[at + 2] : 0);
  }
}
