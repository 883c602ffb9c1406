package org.lipfield.sparse.multigrid;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Which nodes of a level are coupled.
 *
 * @param starts where each node starts in {@code neighbours}, and then where the last one ends
 * @param neighbours the other nodes to which each one is coupled, ascending
 */
record NodeGraph(int[] starts, int[] neighbours) {
  /** A hub has this many times the mean number of neighbours. */
  private static final int HUB = 5;

  /** Receives couplings, in either order and any number of times. */
  interface Edges {
    void add(int first, int second);
  }

  /** Returns the graph of the couplings that a source gives each time it is called. */
  static NodeGraph of(int size, Consumer<Edges> source) {
    int[] starts = new int[size + 2];
    source.accept(
        (first, second) -> {
          starts[first + 2]++;
          starts[second + 2]++;
        });
    for (int k = 2; k < starts.length; k++) {
      starts[k] += starts[k - 1];
    }
    int[] all = new int[starts[size + 1]];
    source.accept(
        (first, second) -> {
          all[starts[first + 1]++] = second;
          all[starts[second + 1]++] = first;
        });
    int[] kept = new int[size + 1];
    int[] seenFrom = new int[size];
    Arrays.fill(seenFrom, -1);
    for (int node = 0, count = 0; node < size; node++) {
      seenFrom[node] = node;
      for (int k = starts[node]; k < starts[node + 1]; k++) {
        if (seenFrom[all[k]] != node) {
          seenFrom[all[k]] = node;
          all[count++] = all[k];
        }
      }
      kept[node + 1] = count;
      Arrays.sort(all, kept[node], count);
    }
    return new NodeGraph(kept, Arrays.copyOf(all, kept[size]));
  }

  int size() {
    return starts.length - 1;
  }

  /** Tells whether a node is coupled to far more than is usual, as a rigid boundary is. */
  boolean isHub(int node) {
    return (long) (starts[node + 1] - starts[node]) * size() > (long) HUB * neighbours.length;
  }

  /** Returns this graph with each node moved to a new position. */
  NodeGraph renumbered(int[] positions) {
    return of(
        size(),
        edges -> {
          for (int node = 0; node < size(); node++) {
            for (int k = starts[node]; k < starts[node + 1] && neighbours[k] < node; k++) {
              edges.add(positions[node], positions[neighbours[k]]);
            }
          }
        });
  }
}
