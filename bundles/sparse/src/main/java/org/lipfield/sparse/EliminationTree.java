package org.lipfield.sparse;

import org.lipfield.sparse.ordering.Graph;

/**
 * The elimination tree of an ordered graph (Liu, 1990). A node is a step of the elimination, and
 * its parent is the first later step that it changes.
 */
final class EliminationTree {
  /** The parent of a root. */
  static final int NONE = -1;

  /** The vertex that each step eliminates. */
  final int[] vertices;

  final int[] parents;

  /** The number of later unknowns that each step changes. */
  final int[] borders;

  private final Graph graph;
  private final int[] steps;
  private final int[] visitor;

  EliminationTree(Graph graph, int[] order) {
    this.graph = graph;
    vertices = order;
    parents = new int[order.length];
    borders = new int[order.length];
    steps = new int[order.length];
    visitor = new int[order.length];
    for (int step = 0; step < order.length; step++) {
      steps[order[step]] = step;
    }
    for (int step = 0; step < order.length; step++) {
      addRow(step);
    }
  }

  /** A row of the factor has entries on the paths that lead up from its entries in the matrix. */
  private void addRow(int step) {
    int vertex = vertices[step];
    int weight = graph.weight(vertex);
    parents[step] = NONE;
    for (int k = graph.starts()[vertex]; k < graph.starts()[vertex + 1]; k++) {
      int below = steps[graph.neighbours()[k]];
      for (; below < step && visitor[below] != step; below = parents[below]) {
        visitor[below] = step;
        borders[below] += weight;
        if (parents[below] == NONE) {
          parents[below] = step;
        }
      }
    }
  }
}
