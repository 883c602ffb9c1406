package org.lipfield.lib.topology;

import org.lipfield.api.mesh.Mesh;

/**
 * The linear cells, with their corners in Gmsh's order. A cell is right-handed if a polygon's
 * corners turn counter-clockwise, or a solid's first corners do so as seen from the others. Meshes
 * may hold cells of either hand.
 */
public enum Shape {
  SEGMENT(1, 2, "0", "1"),
  TRIANGLE(2, 3, "01", "12", "20"),
  QUADRILATERAL(2, 4, "01", "12", "23", "30"),
  TETRAHEDRON(3, 4, "021", "013", "123", "203"),
  PYRAMID(3, 5, "0321", "014", "124", "234", "304"),
  WEDGE(3, 6, "021", "345", "0143", "1254", "2035"),
  HEXAHEDRON(3, 8, "0321", "4567", "0154", "1265", "2376", "3047");

  private final int dimension;
  private final int corners;

  /** The corners of each facet, as digits. */
  @SuppressWarnings("ImmutableEnumChecker") // It is never changed, and never leaves.
  private final String[] facets;

  Shape(int dimension, int corners, String... facets) {
    this.dimension = dimension;
    this.corners = corners;
    this.facets = facets;
  }

  /**
   * Returns the shape of a dimension that has so many corners.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Shape of(int dimension, int corners) {
    return switch (corners > 8 ? 0 : 10 * dimension + corners) {
      case 12 -> SEGMENT;
      case 23 -> TRIANGLE;
      case 24 -> QUADRILATERAL;
      case 34 -> TETRAHEDRON;
      case 35 -> PYRAMID;
      case 36 -> WEDGE;
      case 38 -> HEXAHEDRON;
      default ->
          throw new IllegalArgumentException(
              "no element of dimension " + dimension + " has " + corners + " corners");
    };
  }

  /** Returns the shape of an element. */
  public static Shape of(Mesh mesh, int element) {
    return of(mesh.dimension(), mesh.cornerCount(element));
  }

  /** Returns 1 for a segment, 2 for a polygon and 3 for a solid. */
  public int dimension() {
    return dimension;
  }

  /** Returns the number of corners. */
  public int cornerCount() {
    return corners;
  }

  /** Tells whether it is a segment, a triangle or a tetrahedron. */
  public boolean isSimplex() {
    return corners == dimension + 1;
  }

  /** Returns the number of facets: the sides of a polygon, or the faces of a solid. */
  public int facetCount() {
    return facets.length;
  }

  /** Returns the number of corners of a facet. */
  public int facetSize(int facet) {
    return facets[facet].length();
  }

  /**
   * Returns the k-th corner of a facet. In a right-handed cell a side has the cell on its left, and
   * a face turns counter-clockwise as seen from outside.
   */
  public int facetCorner(int facet, int k) {
    return facets[facet].charAt(k) - '0';
  }
}
