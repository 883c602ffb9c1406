package org.lipfield.output.geometry;

import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Outline;

/**
 * A plane mesh with its bounding box and its outline.
 *
 * @param outline two nodes for each side that belongs to one element only
 */
public record FramedMesh(Mesh mesh, BoundingBox box, int[] outline) {
  /** Frames a mesh. */
  public static FramedMesh of(Mesh mesh) {
    return new FramedMesh(mesh, BoundingBox.of(mesh), Outline.of(mesh).sides());
  }

  /** Returns a node's distance from the left of the box. */
  public double x(int node) {
    return box.offset(mesh, node, 0);
  }

  /** Returns a node's distance from the bottom of the box. */
  public double y(int node) {
    return box.offset(mesh, node, 1);
  }

  /**
   * Returns 0 for each node inside the body. On the outline it runs from 1, where that is straight
   * and the unit vectors along a node's two sides cancel, to 3 at a tip.
   */
  public double[] sharpness() {
    double[] x = new double[mesh.nodeCount()];
    double[] y = new double[x.length];
    for (int k = 0; k < outline.length; k++) {
      double dx = x(outline[k ^ 1]) - x(outline[k]);
      double dy = y(outline[k ^ 1]) - y(outline[k]);
      x[outline[k]] += dx / Math.hypot(dx, dy);
      y[outline[k]] += dy / Math.hypot(dx, dy);
    }
    double[] sharpness = new double[x.length];
    for (int node : outline) {
      sharpness[node] = 1 + Math.hypot(x[node], y[node]);
    }
    return sharpness;
  }
}
