package org.lipfield.sparse.ordering;

import java.util.Arrays;
import org.lipfield.api.linear.SparsePattern;

/** Lists vertices in the order met along each axis, and along each diagonal between two axes. */
final class Directions {
  private Directions() {}

  /** Returns a copy of some vertices for each direction, sorted along it. */
  static int[][] sort(SparsePattern pattern, Graph graph, int[] vertices) {
    int dimension = pattern.dimension();
    int[][] lists = new int[dimension * dimension][];
    double[] heights = new double[vertices.length];
    for (int first = 0; first < dimension; first++) {
      for (int second = 0; second < dimension; second++) {
        int slope = Integer.compare(first, second);
        for (int k = 0; k < vertices.length; k++) {
          int unknown = graph.firstUnknown()[vertices[k]];
          heights[k] =
              pattern.coordinate(unknown, first) + slope * pattern.coordinate(unknown, second);
        }
        lists[dimension * first + second] = sorted(vertices, heights);
      }
    }
    return lists;
  }

  private static int[] sorted(int[] vertices, double[] heights) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double height : heights) {
      low = height < low ? height : low;
      high = height > high ? height : high;
    }
    double scale = Integer.MAX_VALUE / (high - low);
    long[] keys = new long[vertices.length];
    for (int k = 0; k < keys.length; k++) {
      keys[k] = (long) (int) (scale * (heights[k] - low)) << 32 | vertices[k];
    }
    Arrays.sort(keys);
    int[] list = new int[keys.length];
    for (int k = 0; k < keys.length; k++) {
      list[k] = (int) keys[k];
    }
    return list;
  }
}
