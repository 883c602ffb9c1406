package org.lipfield.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.text.Numbers;

/** The least box around some nodes of a mesh. */
record Extent(double[] least, double[] greatest) {
  static Extent of(Mesh mesh) {
    return of(mesh, IntStream.range(0, mesh.nodeCount()).toArray());
  }

  static Extent of(Mesh mesh, int[] nodes) {
    double[] least = new double[mesh.dimension()];
    double[] greatest = new double[mesh.dimension()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(greatest, Double.NEGATIVE_INFINITY);
    for (int node : nodes) {
      for (int axis = 0; axis < least.length; axis++) {
        least[axis] = Math.min(least[axis], mesh.coordinate(node, axis));
        greatest[axis] = Math.max(greatest[axis], mesh.coordinate(node, axis));
      }
    }
    return new Extent(least, greatest);
  }

  static char nameOf(int axis) {
    return "xyz".charAt(axis);
  }

  double size(int axis) {
    return greatest[axis] - least[axis];
  }

  /** Returns text such as {@code x = 0 to 2, y = 1}. */
  @Override
  public String toString() {
    List<String> axes = new ArrayList<>();
    for (int axis = 0; axis < least.length; axis++) {
      String from = Numbers.brief(least[axis]);
      String to = Numbers.brief(greatest[axis]);
      axes.add(nameOf(axis) + " = " + from + (from.equals(to) ? "" : " to " + to));
    }
    return String.join(", ", axes);
  }
}
