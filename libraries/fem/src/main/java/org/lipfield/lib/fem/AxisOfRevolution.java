package org.lipfield.lib.fem;

import java.util.stream.IntStream;
import org.lipfield.api.mesh.Mesh;

/** The line x = 0 of an axisymmetric body. */
public final class AxisOfRevolution {
  /** A share of the greatest radius: above the round-off of a mesher, and below any element. */
  private static final double ROUND_OFF = 1e-9;

  private AxisOfRevolution() {}

  /** Returns how far to either side of it a node of a mesh is still on it. */
  public static double reach(Mesh mesh) {
    return ROUND_OFF
        * IntStream.range(0, mesh.nodeCount())
            .mapToDouble(node -> Math.abs(mesh.coordinate(node, 0)))
            .max()
            .orElse(0);
  }
}
