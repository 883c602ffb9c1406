package org.lipfield.output.report;

import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Outline;

/**
 * A plane mesh with its bounding box and its outline.
 *
 * @param outline two nodes for each side that belongs to one element only
 */
record FramedMesh(
    Mesh mesh, double left, double bottom, double width, double height, int[] outline) {
  static FramedMesh of(Mesh mesh) {
    double[] low = {Double.MAX_VALUE, Double.MAX_VALUE};
    double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE};
    int[] outline = Outline.of(mesh).sides();
    for (int node : outline) {
      for (int axis = 0; axis < 2; axis++) {
        low[axis] = Math.min(low[axis], mesh.coordinate(node, axis));
        high[axis] = Math.max(high[axis], mesh.coordinate(node, axis));
      }
    }
    return new FramedMesh(mesh, low[0], low[1], high[0] - low[0], high[1] - low[1], outline);
  }

  /** Returns the longer side of the bounding box. */
  double size() {
    return Math.max(width, height);
  }

  /** Returns a node's distance from the left of the box. */
  double x(int node) {
    return mesh.coordinate(node, 0) - left;
  }

  /** Returns a node's distance from the bottom of the box. */
  double y(int node) {
    return mesh.coordinate(node, 1) - bottom;
  }
}
