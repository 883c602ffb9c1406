package org.lipfield.sparse.multigrid;

import java.util.Arrays;
import org.lipfield.lib.numerics.Parallel;

/**
 * The matrix of a level, stored as A = H + Hᵀ. H is block lower triangular, and each of its rows
 * ascends to the diagonal block.
 */
final class SymmetricMatrix {
  /** The number of block rows of a node. */
  final int width;

  final Slabs slabs;
  final NodeGraph graph;
  final BlockMatrix half;

  /** Lays out a zero matrix, with the nodes of a graph moved to their {@link Slabs#positions}. */
  SymmetricMatrix(NodeGraph given, int width) {
    this.width = width;
    slabs = new Slabs(given, width);
    graph = given.renumbered(slabs.positions());
    int[] starts = new int[width * graph.size() + 1];
    int[] columns =
        new int
            [width * width * graph.neighbours().length / 2
                + graph.size() * width * (width + 1) / 2];
    for (int row = 0, count = 0; row + 1 < starts.length; row++) {
      int node = row / width;
      for (int k = graph.starts()[node]; k < graph.starts()[node + 1]; k++) {
        for (int part = 0; part < width && graph.neighbours()[k] < node; part++) {
          columns[count++] = width * graph.neighbours()[k] + part;
        }
      }
      for (int column = width * node; column <= row; column++) {
        columns[count++] = column;
      }
      starts[row + 1] = count;
    }
    half = new BlockMatrix(starts, columns, new double[Math.multiplyExact(9, columns.length)]);
  }

  /** Returns G + Gᵀ, for a square G with {@code width} block rows to a node. */
  static SymmetricMatrix sumWithTranspose(BlockMatrix g, int width) {
    int[] starts = g.starts();
    int[] columns = g.columns();
    NodeGraph graph =
        NodeGraph.of(
            g.rowCount() / width,
            edges -> {
              for (int row = 0; row < g.rowCount(); row += width) {
                for (int block = starts[row]; block < starts[row + 1]; block++) {
                  if (columns[block] % width == 0) {
                    edges.add(row / width, columns[block] / width);
                  }
                }
              }
            });
    SymmetricMatrix sum = new SymmetricMatrix(graph, width);
    int[] moved = sum.rowPositions();
    for (int row = 0; row < g.rowCount(); row++) {
      for (int block = starts[row]; block < starts[row + 1]; block++) {
        int to = sum.block(moved[row], moved[columns[block]]);
        if (moved[row] < moved[columns[block]]) {
          sum.half.addTransposed(to, g.values(), block);
        } else {
          for (int k = 0; k < 9; k++) {
            sum.half.values()[9 * to + k] += g.values()[9 * block + k];
          }
        }
      }
    }
    return sum;
  }

  /** Returns where each block row of the given graph has gone. */
  int[] rowPositions() {
    int[] moved = new int[rowCount()];
    Arrays.setAll(moved, row -> width * slabs.positions()[row / width] + row % width);
    return moved;
  }

  int rowCount() {
    return half.rowCount();
  }

  /** Returns the length of a vector. */
  int size() {
    return 3 * rowCount();
  }

  /** Returns the block of H that couples two block rows, in either order. */
  int block(int first, int second) {
    int row = Math.max(first, second);
    return Arrays.binarySearch(
        half.columns(), half.starts()[row], half.starts()[row + 1], Math.min(first, second));
  }

  /** Returns an entry of a diagonal block of A. */
  double diagonal(int row, int i, int j) {
    int at = 9 * (half.starts()[row + 1] - 1);
    return half.values()[at + 3 * i + j] + half.values()[at + 3 * j + i];
  }

  /** Sets y to A x. */
  void multiply(double[] x, double[] y) {
    Arrays.fill(y, 0);
    sweep(
        true,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            half.addSymmetricProduct(row, x, y);
          }
        });
  }

  /** Works on ranges of block rows. Each may write to its own rows and to their columns in H. */
  void sweep(boolean forward, Parallel.Range work) {
    boolean threaded = half.columns().length >= 2 * BlockMatrix.SMALLEST_TASK;
    slabs.sweep(forward, threaded, (from, to) -> work.run(width * from, width * to));
  }
}
