package org.lipfield.sparse.multigrid;

import java.util.Arrays;
import org.lipfield.lib.numerics.Parallel;

/**
 * Groups of strongly coupled nodes, each of which is a node of the next level. The couplings
 * through a broken layer are weak, so no aggregate spans a crack, and a severed piece keeps its own
 * rigid-body modes on every level.
 */
final class Aggregates {
  /** The aggregate of a node that is left to the smoother. */
  static final int NONE = -1;

  /** A coupling is strong from this value of ‖Aᵢⱼ‖ / √(‖Aᵢᵢ‖ ‖Aⱼⱼ‖). */
  private static final double STRONG = 0.05;

  private static final int GRAIN = 2000;

  private final NodeGraph graph;
  private final float[] strengths;
  private final int[] ofNode;
  private int count;

  Aggregates(SymmetricMatrix matrix) {
    graph = matrix.graph;
    strengths = strengths(matrix);
    int[] cores = new int[graph.size()];
    Arrays.fill(cores, NONE);
    for (int k = 0; k < cores.length; k++) {
      startAt(matrix.slabs.visited(k), cores);
    }
    ofNode = new int[cores.length];
    Arrays.setAll(ofNode, node -> cores[node] == NONE ? strongest(node, cores) : cores[node]);
  }

  int count() {
    return count;
  }

  /** Returns a node's aggregate, or {@link #NONE}. */
  int of(int node) {
    return ofNode[node];
  }

  /** Makes an aggregate of a hub, or of a node and its strong neighbours if all are free. */
  private void startAt(int node, int[] cores) {
    int from = graph.starts()[node];
    int to = graph.starts()[node + 1];
    boolean worthwhile = graph.isHub(node);
    for (int k = from; k < to; k++) {
      if (strengths[k] >= STRONG && cores[graph.neighbours()[k]] != NONE) {
        return;
      }
      worthwhile |= strengths[k] >= STRONG;
    }
    if (worthwhile) {
      for (int k = from; k < to; k++) {
        if (strengths[k] >= STRONG) {
          cores[graph.neighbours()[k]] = count;
        }
      }
      cores[node] = count++;
    }
  }

  private int strongest(int node, int[] cores) {
    int best = NONE;
    float most = 0;
    for (int k = graph.starts()[node]; k < graph.starts()[node + 1]; k++) {
      if (strengths[k] > most && cores[graph.neighbours()[k]] != NONE) {
        most = strengths[k];
        best = cores[graph.neighbours()[k]];
      }
    }
    return best;
  }

  /** Measures each coupling by the nodes' first blocks, their translations. A hub's count as 0. */
  private static float[] strengths(SymmetricMatrix matrix) {
    NodeGraph graph = matrix.graph;
    int width = matrix.width;
    double[] scales = new double[graph.size()];
    for (int node = 0; node < scales.length; node++) {
      double squares = 0;
      for (int k = 0; k < 9; k++) {
        double entry = matrix.diagonal(width * node, k / 3, k % 3);
        squares += entry * entry;
      }
      scales[node] = graph.isHub(node) || squares == 0 ? 0 : 1 / Math.sqrt(squares);
    }
    double[] values = matrix.half.values();
    float[] strengths = new float[graph.neighbours().length];
    Parallel.forRanges(
        graph.size(),
        GRAIN,
        (from, to) -> {
          for (int node = from; node < to; node++) {
            for (int k = graph.starts()[node]; k < graph.starts()[node + 1]; k++) {
              int other = graph.neighbours()[k];
              int first = 9 * matrix.block(width * node, width * other);
              double squares = 0;
              for (int at = first; at < first + 9; at++) {
                squares += values[at] * values[at];
              }
              strengths[k] = (float) Math.sqrt(squares * (scales[node] * scales[other]));
            }
          }
        });
    return strengths;
  }
}
