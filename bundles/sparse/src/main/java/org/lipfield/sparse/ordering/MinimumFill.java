package org.lipfield.sparse.ordering;

import java.util.Arrays;

/**
 * Orders a small part of a graph greedily. The next vertex is the one with the fewest pairs of
 * neighbours, less those that its latest clique has joined already (Rothberg and Eisenstat, 1998).
 * Neighbours in the separators around the part count too. A set of them is a word of bits.
 */
final class MinimumFill {
  /** The most vertices that a part may have. */
  static final int CAPACITY = Long.SIZE;

  private final long[] inside;
  private final long[] outside;
  private final int[] scores;
  private final int[] halo = new int[Long.SIZE];
  private int haloSize;

  private MinimumFill(int size) {
    inside = new long[size];
    outside = new long[size];
    scores = new int[size];
  }

  /** Reorders a range of a list, whose vertices have their places in it as ranks. */
  static void order(Graph graph, int[] ranks, int[] list, int from, int to) {
    int[] vertices = Arrays.copyOfRange(list, from, to);
    MinimumFill part = new MinimumFill(vertices.length);
    for (int k = 0; k < vertices.length; k++) {
      part.connect(k, graph, vertices[k], ranks, from);
    }
    for (int at = from; at < to; at++) {
      int next = part.cheapest();
      part.eliminate(next);
      list[at] = vertices[next];
    }
  }

  private void connect(int k, Graph graph, int vertex, int[] ranks, int from) {
    for (int at = graph.starts()[vertex]; at < graph.starts()[vertex + 1]; at++) {
      int neighbour = graph.neighbours()[at];
      if (ranks[neighbour] == Sweep.RETIRED) {
        outside[k] |= 1L << haloBit(neighbour);
      } else {
        inside[k] |= 1L << (ranks[neighbour] - from);
      }
    }
    int degree = Long.bitCount(inside[k]) + Long.bitCount(outside[k]);
    scores[k] = degree * (degree - 1);
  }

  /** Vertices share bits once these run out, which only blurs the degrees. */
  private int haloBit(int vertex) {
    for (int bit = 0; bit < haloSize; bit++) {
      if (halo[bit] == vertex) {
        return bit;
      }
    }
    if (haloSize == halo.length) {
      return vertex % halo.length;
    }
    halo[haloSize] = vertex;
    return haloSize++;
  }

  private int cheapest() {
    int best = 0;
    for (int k = 1; k < scores.length; k++) {
      if (scores[k] < scores[best]) {
        best = k;
      }
    }
    return best;
  }

  private void eliminate(int pivot) {
    scores[pivot] = Integer.MAX_VALUE;
    for (long left = inside[pivot]; left != 0; left &= left - 1) {
      int k = Long.numberOfTrailingZeros(left);
      inside[k] = (inside[k] | inside[pivot]) & ~(1L << k | 1L << pivot);
      outside[k] |= outside[pivot];
      int degree = Long.bitCount(inside[k]) + Long.bitCount(outside[k]);
      int clique = Long.bitCount(inside[pivot]) + Long.bitCount(outside[pivot]) - 1;
      scores[k] = degree * (degree - 1) - clique * (clique - 1);
    }
  }
}
