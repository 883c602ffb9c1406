package org.lipfield.sparse.multigrid;

import java.util.Arrays;
import java.util.function.Supplier;
import org.lipfield.lib.numerics.Parallel;

/** One row of a product of block matrices, while it is summed (Gustavson, 1978). */
final class BlockRow {
  private static final int GRAIN = 32;

  /** For each column, its block's number plus one, or 0. */
  private final int[] slots;

  private int[] columns = new int[64];
  private double[] values = new double[9 * columns.length];
  private int count;

  /** Sums one row of a matrix. */
  interface Formula {
    void sum(int row, BlockRow into);
  }

  BlockRow(int columnCount) {
    slots = new int[columnCount];
  }

  /** Returns a matrix, given a formula for each thread that sums its rows. */
  static BlockMatrix collect(int rowCount, int columnCount, Supplier<Formula> formulas) {
    int[][] columns = new int[rowCount][];
    double[][] values = new double[rowCount][];
    Parallel.forRanges(
        rowCount,
        Math.max(GRAIN, rowCount / 128),
        (from, to) -> {
          Formula formula = formulas.get();
          BlockRow sum = new BlockRow(columnCount);
          for (int row = from; row < to; row++) {
            formula.sum(row, sum);
            columns[row] = Arrays.copyOf(sum.columns, sum.count);
            values[row] = Arrays.copyOf(sum.values, 9 * sum.count);
            sum.clear();
          }
        });
    int[] starts = new int[rowCount + 1];
    for (int row = 0; row < rowCount; row++) {
      starts[row + 1] = starts[row] + columns[row].length;
    }
    int total = starts[rowCount];
    BlockMatrix matrix =
        new BlockMatrix(starts, new int[total], new double[Math.multiplyExact(9, total)]);
    for (int row = 0; row < rowCount; row++) {
      System.arraycopy(columns[row], 0, matrix.columns(), starts[row], columns[row].length);
      System.arraycopy(values[row], 0, matrix.values(), 9 * starts[row], values[row].length);
    }
    return matrix;
  }

  /** Adds a row of one matrix times another matrix. */
  void addProduct(BlockMatrix left, int row, BlockMatrix right) {
    for (int block = left.starts()[row]; block < left.starts()[row + 1]; block++) {
      add(left.values(), 9 * block, false, right, left.columns()[block]);
    }
  }

  /** Adds a row of a transpose times a matrix. */
  void addProduct(Transpose left, int row, BlockMatrix right) {
    for (int entry = left.starts()[row]; entry < left.starts()[row + 1]; entry++) {
      add(left.values(), 9 * left.blocks()[entry], true, right, left.columns()[entry]);
    }
  }

  /** Adds another row times a matrix. */
  void addProduct(BlockRow left, BlockMatrix right) {
    for (int block = 0; block < left.count; block++) {
      add(left.values, 9 * block, false, right, left.columns[block]);
    }
  }

  /** Adds the block that starts at {@code a[at]}, or its transpose, times a row of a matrix. */
  void add(double[] a, int at, boolean transposed, BlockMatrix right, int row) {
    int first = right.starts()[row];
    int end = right.starts()[row + 1];
    if (count + end - first > columns.length) {
      columns = Arrays.copyOf(columns, 2 * (count + end - first));
      values = Arrays.copyOf(values, 9 * columns.length);
    }
    double[] b = right.values();
    double[] c = values;
    double a0 = a[at];
    int across = transposed ? 3 : 1;
    int down = transposed ? 1 : 3;
    double a1 = a[at + across];
    double a2 = a[at + 2 * across];
    double a3 = a[at + down];
    double a4 = a[at + 4];
    double a5 = a[at + down + 2 * across];
    double a6 = a[at + 2 * down];
    double a7 = a[at + 2 * down + across];
    double a8 = a[at + 8];
    for (int block = first; block < end; block++) {
      int to = 9 * slot(right.columns()[block]);
      int from = 9 * block;
      double b0 = b[from];
      double b1 = b[from + 1];
      double b2 = b[from + 2];
      double b3 = b[from + 3];
      double b4 = b[from + 4];
      double b5 = b[from + 5];
      double b6 = b[from + 6];
      double b7 = b[from + 7];
      double b8 = b[from + 8];
      c[to] += a0 * b0 + a1 * b3 + a2 * b6;
      c[to + 1] += a0 * b1 + a1 * b4 + a2 * b7;
      c[to + 2] += a0 * b2 + a1 * b5 + a2 * b8;
      c[to + 3] += a3 * b0 + a4 * b3 + a5 * b6;
      c[to + 4] += a3 * b1 + a4 * b4 + a5 * b7;
      c[to + 5] += a3 * b2 + a4 * b5 + a5 * b8;
      c[to + 6] += a6 * b0 + a7 * b3 + a8 * b6;
      c[to + 7] += a6 * b1 + a7 * b4 + a8 * b7;
      c[to + 8] += a6 * b2 + a7 * b5 + a8 * b8;
    }
  }

  /** Multiplies this row by a factor times the inverse of a block of a smoother's D. */
  void divide(double factor, GaussSeidel smoother, int row) {
    for (int at = 0; at < 9 * count; at++) {
      values[at] *= factor;
    }
    for (int block = 0; block < count; block++) {
      for (int j = 0; j < 3; j++) {
        smoother.divide(row, values, 9 * block + j, 3, values);
      }
    }
  }

  void clear() {
    Arrays.fill(values, 0, 9 * count, 0);
    while (count > 0) {
      slots[columns[--count]] = 0;
    }
  }

  private int slot(int column) {
    if (slots[column] == 0) {
      columns[count++] = column;
      slots[column] = count;
    }
    return slots[column] - 1;
  }
}
