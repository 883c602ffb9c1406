package org.lipfield.sparse.ordering;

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
    int[] keys = new int[vertices.length];
    for (int k = 0; k < keys.length; k++) {
      keys[k] = (int) (scale * (heights[k] - low));
    }
    int[] list = vertices.clone();
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      sortByByte(keys, list, shift);
    }
    return list;
  }

  /** One pass of a radix sort, which is quick long before the JIT compiler has warmed up. */
  private static void sortByByte(int[] keys, int[] list, int shift) {
    int[] oldKeys = keys.clone();
    int[] oldList = list.clone();
    int[] next = new int[257];
    for (int key : oldKeys) {
      next[(key >>> shift & 255) + 1]++;
    }
    for (int digit = 1; digit < next.length; digit++) {
      next[digit] += next[digit - 1];
    }
    for (int k = 0; k < keys.length; k++) {
      int at = next[oldKeys[k] >>> shift & 255]++;
      keys[at] = oldKeys[k];
      list[at] = oldList[k];
    }
  }
}
