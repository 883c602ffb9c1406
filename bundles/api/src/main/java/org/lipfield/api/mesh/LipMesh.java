package org.lipfield.api.mesh;

import org.jspecify.annotations.Nullable;

/**
 * The mesh on which the slope of damage is bounded. Immutable.
 *
 * <p>Vertex k is the centroid of element k and carries its damage. A simplex is a link of two
 * vertices, a triangle or a tetrahedron; damage is linear on each.
 */
public final class LipMesh {
  private final Cells cells;
  private final double[] measures;

  /** The simplices, if all are links. There are then no cells. */
  private final @Nullable Links links;

  private LipMesh(Cells cells, double[] measures, @Nullable Links links) {
    if (measures.length != cells.pointCount()) {
      throw new IllegalArgumentException(
          measures.length + " measures were given for " + cells.pointCount() + " vertices");
    }
    for (int vertex = 0; vertex < measures.length; vertex++) {
      if (!(measures[vertex] > 0 && Double.isFinite(measures[vertex]))) {
        throw new IllegalArgumentException(
            "vertex " + vertex + " has the measure " + measures[vertex] + "; it must be positive");
      }
    }
    this.cells = cells;
    this.measures = measures.clone();
    this.links = links;
  }

  /**
   * Returns a Lip-mesh. The arrays are copied.
   *
   * @param coordinates {@code dimension} values for each vertex
   * @param measures the length, area or volume of the element at each vertex
   * @param offsets where each simplex starts in {@code vertices}, and then that array's length
   * @param vertices the vertices of every simplex
   * @throws IllegalArgumentException if the arrays do not fit each other
   */
  public static LipMesh of(
      int dimension, double[] coordinates, double[] measures, int[] offsets, int[] vertices) {
    Cells cells = Cells.copyOf(dimension, coordinates, offsets, vertices);
    for (int simplex = 0; simplex < cells.count(); simplex++) {
      if (cells.size(simplex) > dimension + 1) {
        throw new IllegalArgumentException(
            "simplex " + simplex + " has more than " + (dimension + 1) + " vertices");
      }
    }
    boolean links = cells.count() > 0 && vertices.length == 2 * cells.count();
    return links
        ? ofLinks(dimension, coordinates, measures, vertices)
        : new LipMesh(cells, measures, null);
  }

  /**
   * Returns a Lip-mesh of links alone. The arrays are copied.
   *
   * @param ends two vertices for each link
   * @throws IllegalArgumentException if the arrays do not fit each other
   */
  public static LipMesh ofLinks(
      int dimension, double[] coordinates, double[] measures, int[] ends) {
    if (ends.length % 2 != 0) {
      throw new IllegalArgumentException(ends.length + " ends were given, but a link has two");
    }
    Cells points = Cells.copyOf(dimension, coordinates, new int[] {0}, new int[0]);
    Cells.requireBelow(points.pointCount(), ends);
    return new LipMesh(points, measures, new Links(ends));
  }

  /** Tells whether every simplex is a link. */
  public boolean hasOnlyLinks() {
    return links != null;
  }

  /** Returns the number of coordinates that a vertex has. */
  public int dimension() {
    return cells.dimension();
  }

  /** Returns the number of vertices, which is the number of finite elements. */
  public int vertexCount() {
    return cells.pointCount();
  }

  /** Returns a vertex's position along an axis. */
  public double coordinate(int vertex, int axis) {
    return cells.coordinate(vertex, axis);
  }

  /** Returns the length, area or volume of the finite element at a vertex. */
  public double measure(int vertex) {
    return measures[vertex];
  }

  /** Returns the number of simplices. */
  public int simplexCount() {
    return links != null ? links.count() : cells.count();
  }

  /** Returns the number of vertices of a simplex: 2 for a link, 3 for a triangle. */
  public int simplexSize(int simplex) {
    return links != null ? 2 : cells.size(simplex);
  }

  /** Returns the vertex at a corner of a simplex. */
  public int vertex(int simplex, int corner) {
    if (links == null) {
      return cells.point(simplex, corner);
    }
    return corner == 0 ? links.first(simplex) : links.second(simplex);
  }
}
