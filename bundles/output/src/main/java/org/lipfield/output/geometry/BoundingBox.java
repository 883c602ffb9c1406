package org.lipfield.output.geometry;

import java.util.Arrays;
import org.lipfield.api.mesh.Mesh;

/** The box around the elements of a mesh: its lowest corner and its sides, along each axis. */
public record BoundingBox(double[] origin, double[] extent) {
  /** The bits of a place in Z order. */
  public static final int KEY_BITS = 30;

  /** Returns the box of a mesh with at least one element. */
  public static BoundingBox of(Mesh mesh) {
    double[] low = new double[mesh.dimension()];
    double[] high = new double[low.length];
    Arrays.fill(low, Double.MAX_VALUE);
    Arrays.fill(high, -Double.MAX_VALUE);
    for (int element = 0; element < mesh.elementCount(); element++) {
      for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
        for (int axis = 0; axis < low.length; axis++) {
          double at = mesh.coordinate(mesh.node(element, corner), axis);
          low[axis] = Math.min(low[axis], at);
          high[axis] = Math.max(high[axis], at);
        }
      }
    }
    Arrays.setAll(high, axis -> high[axis] - low[axis]);
    return new BoundingBox(low, high);
  }

  /** Returns the longest side. */
  public double size() {
    double size = 0;
    for (double side : extent) {
      size = Math.max(size, side);
    }
    return size;
  }

  /** Returns how far a node is from the lowest corner, along an axis. */
  public double offset(Mesh mesh, int node, int axis) {
    return mesh.coordinate(node, axis) - origin[axis];
  }

  /** Returns a node's place in Z order. Nodes with near places are mostly near. */
  public int zOrder(Mesh mesh, int node) {
    int bits = KEY_BITS / origin.length;
    int key = 0;
    for (int axis = 0; axis < origin.length; axis++) {
      int cell = (int) (offset(mesh, node, axis) / size() * ((1 << bits) - 1));
      for (int bit = 0; bit < bits; bit++) {
        key |= ((cell >> bit) & 1) << (origin.length * bit + axis);
      }
    }
    return key;
  }
}
