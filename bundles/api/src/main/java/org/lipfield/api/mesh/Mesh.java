package org.lipfield.api.mesh;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Nodes, elements and named groups, all numbered from 0. Immutable.
 *
 * <p>An element is given by its corners. In two dimensions they go round a triangle or a
 * quadrilateral, in either direction. In three, they are the 4, 5, 6 or 8 corners of a tetrahedron,
 * pyramid, wedge or hexahedron in Gmsh's order, which is also that of Abaqus: round the base, and
 * then the apex or the corner above each. Readers give every element a positive area or volume.
 *
 * <p>Two elements are neighbours only if they share nodes: coincident nodes stand for a slit.
 */
public final class Mesh {
  private final Cells cells;
  private final List<Group> groups;

  private Mesh(Cells cells, List<Group> groups) {
    this.cells = cells;
    this.groups = List.copyOf(groups);
  }

  /**
   * Returns a mesh with no groups. The arrays are copied.
   *
   * @param coordinates {@code dimension} values for each node
   * @param offsets where each element starts in {@code nodes}, and then the length of {@code nodes}
   * @param nodes the corners of every element
   * @throws IllegalArgumentException if the arrays do not fit each other
   */
  public static Mesh of(int dimension, double[] coordinates, int[] offsets, int[] nodes) {
    return new Mesh(Cells.copyOf(dimension, coordinates, offsets, nodes), List.of());
  }

  /** Returns a plane mesh with x and y for each node, and three nodes for each element. */
  public static Mesh ofTriangles(double[] coordinates, int[] nodes) {
    return of(
        2,
        coordinates,
        IntStream.rangeClosed(0, nodes.length / 3).map(e -> 3 * e).toArray(),
        nodes);
  }

  /** Returns the same nodes and elements with other groups. */
  public Mesh withGroups(List<Group> groups) {
    return new Mesh(cells, groups);
  }

  /** Returns the number of coordinates that a node has. */
  public int dimension() {
    return cells.dimension();
  }

  /** Returns the number of nodes. */
  public int nodeCount() {
    return cells.pointCount();
  }

  /** Returns a node's position along an axis. */
  public double coordinate(int node, int axis) {
    return cells.coordinate(node, axis);
  }

  /** Returns the number of elements. */
  public int elementCount() {
    return cells.count();
  }

  /** Returns the number of corners that an element has. */
  public int cornerCount(int element) {
    return cells.size(element);
  }

  /** Returns the node at a corner of an element. */
  public int node(int element, int corner) {
    return cells.point(element, corner);
  }

  /** Returns a copy of every coordinate, node after node, as {@link #of} takes them. */
  public double[] coordinates() {
    return cells.coordinates().clone();
  }

  /** Returns a copy of where each element starts in {@link #nodes}, and then of their length. */
  public int[] offsets() {
    return cells.offsets().clone();
  }

  /** Returns a copy of the corners of every element, element after element. */
  public int[] nodes() {
    return cells.points().clone();
  }

  /** Returns the groups, in the file's order. Groups of different kinds may share a name. */
  public List<Group> groups() {
    return groups;
  }
}
