package org.lipfield.output.report;

import java.util.stream.IntStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.internal.index.Incidence;

/**
 * A plane mesh with its bounding box and its outline.
 *
 * @param outline two nodes for each side that belongs to one element only
 */
record Body(Mesh mesh, double left, double bottom, double width, double height, int[] outline) {
  static Body of(Mesh mesh) {
    double[] low = {Double.MAX_VALUE, Double.MAX_VALUE};
    double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE};
    Incidence elements = Incidence.of(mesh);
    IntStream.Builder outline = IntStream.builder();
    for (int element = 0; element < mesh.elementCount(); element++) {
      int previous = mesh.node(element, mesh.cornerCount(element) - 1);
      for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
        int node = mesh.node(element, corner);
        if (shared(elements, previous, node) == 1) {
          outline.add(previous).add(node);
          for (int axis = 0; axis < 2; axis++) {
            low[axis] = Math.min(low[axis], mesh.coordinate(node, axis));
            high[axis] = Math.max(high[axis], mesh.coordinate(node, axis));
          }
        }
        previous = node;
      }
    }
    return new Body(
        mesh, low[0], low[1], high[0] - low[0], high[1] - low[1], outline.build().toArray());
  }

  /** Counts the elements that have both nodes, by merging two ascending lists. */
  private static int shared(Incidence elements, int a, int b) {
    int count = 0;
    for (int i = elements.start(a), j = elements.start(b);
        i < elements.end(a) && j < elements.end(b); ) {
      int difference = elements.cell(i) - elements.cell(j);
      count += difference == 0 ? 1 : 0;
      i += difference <= 0 ? 1 : 0;
      j += difference >= 0 ? 1 : 0;
    }
    return count;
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
