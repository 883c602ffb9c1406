package org.lipfield.projector.activeset;

import java.util.Arrays;

/**
 * One tree of the forest, listed from a root with parents before children. Its arrays are indexed
 * by place in that list, and are reused for the next tree.
 */
final class Tree {
  private final Forest forest;
  int size;
  int[] vertices = new int[64];

  /** The place of each parent. */
  int[] parents = new int[64];

  /** The arc from each parent. */
  int[] arcs = new int[64];

  /** A number for each vertex, for the caller's use. */
  double[] values = new double[64];

  Tree(Forest forest) {
    this.forest = forest;
  }

  /** Lists the tree of a vertex. */
  void list(int root) {
    vertices[0] = root;
    arcs[0] = Forest.NONE;
    size = 1;
    for (int k = 0; k < size; k++) {
      int back = arcs[k] ^ 1;
      for (int arc = forest.firstArc(vertices[k]); arc != Forest.NONE; arc = forest.nextArc(arc)) {
        if (arc != back) {
          if (size == vertices.length) {
            grow();
          }
          vertices[size] = forest.head(arc);
          parents[size] = k;
          arcs[size++] = arc;
        }
      }
    }
  }

  /** Returns the place of a vertex, or {@link Forest#NONE}. */
  int placeOf(int vertex) {
    int k = size - 1;
    while (k >= 0 && vertices[k] != vertex) {
      k--;
    }
    return k;
  }

  /** Returns the place of the pinned vertex, or {@link Forest#NONE}. */
  int placeOfPin() {
    int k = size - 1;
    while (k >= 0 && forest.pin(vertices[k]) == Forest.FREE) {
      k--;
    }
    return k;
  }

  private void grow() {
    vertices = Arrays.copyOf(vertices, 2 * size);
    parents = Arrays.copyOf(parents, 2 * size);
    arcs = Arrays.copyOf(arcs, 2 * size);
    values = Arrays.copyOf(values, 2 * size);
  }
}
