package org.lipfield.sparse.ordering;

import java.util.Arrays;

/**
 * Finds where a list of vertices is best cut in two. The vertices before the cut that have a
 * neighbour after it are a separator.
 *
 * <p>A part of the graph is a range of a list. Its neighbours outside must have been retired. Parts
 * that do not overlap may be swept at once.
 */
final class Sweep {
  /** The rank of a vertex that is in no part. */
  static final int RETIRED = -1;

  private static final double SMALLEST_SHARE = 0.2;

  private final int[] starts;
  private final int[] neighbours;
  private final int[] ranks;
  private final int[] closing;

  /**
   * A cut before one place of a list.
   *
   * @param cost lower for a smaller separator and for more even sides
   */
  record Cut(int[] list, int at, double cost) {}

  /** Creates a sweep that writes each vertex's place in the latest list to {@code ranks}. */
  Sweep(Graph graph, int[] ranks) {
    starts = graph.starts();
    neighbours = graph.neighbours();
    this.ranks = ranks;
    closing = new int[graph.size()];
  }

  /** Returns the best cut that leaves a fair share of a part on each side. */
  Cut best(int[] list, int from, int to) {
    rank(list, from, to);
    Arrays.fill(closing, from, to, 0);
    int margin = (int) (SMALLEST_SHARE * (to - from));
    int best = (from + to) >>> 1;
    double lowest = Double.POSITIVE_INFINITY;
    for (int at = from, width = 0; at < to - margin; at++) {
      int before = at - from - width;
      if (before >= margin) {
        double cost = cost(before, to - at, width);
        if (cost < lowest) {
          lowest = cost;
          best = at;
        }
      }
      closing[reach(list[at])]++;
      width += 1 - closing[at];
    }
    return new Cut(list, best, lowest);
  }

  /** Returns a figure that is lower for a smaller separator and for more even sides. */
  static double cost(int before, int after, int width) {
    return (width + 0.5) / ((double) before * after);
  }

  /** Gives the vertices of a part their places in a list as ranks. */
  void rank(int[] list, int from, int to) {
    for (int at = from; at < to; at++) {
      ranks[list[at]] = at;
    }
  }

  /** Returns the highest rank of a vertex and its neighbours. */
  int reach(int vertex) {
    int reach = ranks[vertex];
    for (int k = starts[vertex]; k < starts[vertex + 1]; k++) {
      reach = Math.max(reach, ranks[neighbours[k]]);
    }
    return reach;
  }

  /**
   * Lists a part breadth first, one connected piece after another. Unlike a straight direction,
   * this follows a curved band and goes round a slit.
   */
  void flood(int[] seeds, int from, int to, int[] list) {
    for (int at = from; at < to; at++) {
      ranks[seeds[at]] = to;
    }
    for (int head = from, tail = from, seed = from; head < to; head++) {
      if (head == tail) {
        while (ranks[seeds[seed]] != to) {
          seed++;
        }
        ranks[seeds[seed]] = tail;
        list[tail++] = seeds[seed];
      }
      for (int k = starts[list[head]]; k < starts[list[head] + 1]; k++) {
        if (ranks[neighbours[k]] == to) {
          ranks[neighbours[k]] = tail;
          list[tail++] = neighbours[k];
        }
      }
    }
  }
}
