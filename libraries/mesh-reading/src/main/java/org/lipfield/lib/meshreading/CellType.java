package org.lipfield.lib.meshreading;

import org.lipfield.api.InputException;

/**
 * A kind of point, line or surface element in a file.
 *
 * @param corners 1 for a point, 2 for a line, 3 for a triangle, 4 for a quadrilateral
 * @param nodes the number of nodes, of which the corners come first
 */
public record CellType(int corners, int nodes) {
  /** Returns 0 for a point, 1 for a line and 2 for a surface. */
  public int dimension() {
    return Math.min(corners - 1, 2);
  }

  /** Returns the refusal of a file whose element type, as the format names it, is a solid. */
  public static InputException solid(String place, String name) {
    return new InputException(
        place,
        "the mesh is 3D (it has solid elements of type " + name + "), and only 2D is solved",
        "Mesh a section of the body with triangles or quadrilaterals in the x-y plane");
  }
}
