package org.lipfield.sparse.multigrid;

import java.util.Arrays;
import org.lipfield.lib.numerics.IntList;
import org.lipfield.lib.numerics.Parallel;

/**
 * An order of the nodes in which a Gauss-Seidel sweep can be shared among threads, and still be the
 * sweep of one thread to the last bit.
 *
 * <p>The layers of a breadth-first search are grouped into slabs at least two layers thick, so that
 * no node touches both slabs next to its own. The even slabs come first, then the odd ones, then
 * the hubs. The slabs of one such phase neither read nor write what another writes.
 */
final class Slabs {
  private static final int MOST_SLABS = 64;

  /** The fewest blocks of the matrix in a slab. */
  private static final int THINNEST = 4500;

  private final NodeGraph graph;
  private final int thinnest;
  private final int[] visits;
  private final int[] positions;

  /** For each phase, where its slabs start and then where the last one ends. */
  private final int[][] phases = new int[3][];

  /** Takes the nodes of a matrix that has {@code width} block rows to each. */
  Slabs(NodeGraph graph, int width) {
    this.graph = graph;
    int size = graph.size();
    long blocks = (long) width * width * (size + graph.neighbours().length / 2);
    thinnest = (int) Math.max((long) THINNEST * size / (1 + blocks), size / MOST_SLABS);
    visits = new int[size];
    positions = new int[size];
    Arrays.setAll(visits, node -> node);
    search(visits.clone());
    // A second search, back from where the first ended, gives many thin layers.
    int[] bounds = search(visits.clone());
    int next = 0;
    for (int phase = 0; phase < 2; phase++) {
      IntList starts = new IntList();
      starts.add(next);
      for (int slab = phase; slab + 1 < bounds.length; slab += 2) {
        next = place(bounds[slab], bounds[slab + 1], next);
        starts.add(next);
      }
      phases[phase] = starts.toArray();
    }
    phases[2] = new int[] {next, place(next, size, next)};
  }

  /** Returns the new position of each node. */
  int[] positions() {
    return positions;
  }

  /** Returns the new position of the k-th node of the search, whose front moves steadily. */
  int visited(int k) {
    return positions[visits[k]];
  }

  /** Works on each slab's range of positions, phase by phase, forward or backward. */
  void sweep(boolean forward, boolean threaded, Parallel.Range work) {
    for (int k = 0; k < phases.length; k++) {
      int[] starts = phases[forward ? k : phases.length - 1 - k];
      Parallel.forRanges(
          starts.length - 1,
          threaded ? 1 : Integer.MAX_VALUE,
          (from, to) -> work.run(starts[from], starts[to]));
    }
  }

  private int place(int from, int to, int first) {
    for (int k = from; k < to; k++) {
      positions[visits[k]] = first + k - from;
    }
    return first + to - from;
  }

  /** Lists the nodes, from the last seed back and with the hubs last, and returns the slabs. */
  private int[] search(int[] seeds) {
    int size = graph.size();
    boolean[] seen = new boolean[size];
    for (int node = 0, last = size; node < size; node++) {
      seen[node] = graph.isHub(node);
      if (seen[node]) {
        visits[--last] = node;
      }
    }
    IntList bounds = new IntList();
    bounds.add(0);
    int count = 0;
    for (int s = size - 1, head = 0, layers = 0; s >= 0; s--) {
      if (!seen[seeds[s]]) {
        seen[seeds[s]] = true;
        visits[count++] = seeds[s];
      }
      while (head < count) {
        if (layers++ >= 2 && head - bounds.get(bounds.size() - 1) >= thinnest) {
          bounds.add(head);
          layers = 1;
        }
        for (int end = count; head < end; head++) {
          count = enqueueNeighbours(visits[head], seen, count);
        }
      }
    }
    bounds.add(count);
    return bounds.toArray();
  }

  private int enqueueNeighbours(int node, boolean[] seen, int count) {
    for (int k = graph.starts()[node]; k < graph.starts()[node + 1]; k++) {
      int other = graph.neighbours()[k];
      if (!seen[other]) {
        seen[other] = true;
        visits[count++] = other;
      }
    }
    return count;
  }
}
