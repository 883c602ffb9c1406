package org.lipfield.sparse.multigrid;

import java.util.Arrays;
import java.util.function.Supplier;
import org.lipfield.lib.numerics.Parallel;

/** One row of a product of block matrices, while it is summed (Gustavson, 1978). */
final class BlockRow {
  private static final int GRAIN = 100;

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
      add(left.values(), 9 * block, right, left.columns()[block]);
    }
  }

  /** Adds another row times a matrix. */
  void addProduct(BlockRow left, BlockMatrix right) {
    for (int block = 0; block < left.count; block++) {
      add(left.values, 9 * block, right, left.columns[block]);
    }
  }

  /** Adds the block that starts at {@code a[at]} times a row of a matrix. */
  void add(double[] a, int at, BlockMatrix right, int row) {
    int first = right.starts()[row];
    int end = right.starts()[row + 1];
    if (count + end - first > columns.length) {
      columns = Arrays.copyOf(columns, 2 * (count + end - first));
      values = Arrays.copyOf(values, 9 * columns.length);
    }
    double[] b = right.values();
    double[] c = values;
    double a0 = a[at];
    double a1 = a[at + 1];
    double a2 = a[at + 2];
    double a3 = a[at + 3];
    double a4 = a[at + 4];
    double a5 = a[at + 5];
    double a6 = a[at + 6];
    double a7 = a[at + 7];
    double a8 = a[at + 8];
    for (int block = first; block < end; block++) {
      int to = 9 * slot(right.columns()[block]);
      int from = 9 * block;
      for (int j = 0; j < 3; j++) {
        double b0 = b[from + j];
        double b1 = b[from + j + 3];
        double b2 = b[from + j + 6];
        c[to + j] += a0 * b0 + a1 * b1 + a2 * b2;
        c[to + j + 3] += a3 * b0 + a4 * b1 + a5 * b2;
        c[to + j + 6] += a6 * b0 + a7 * b1 + a8 * b2;
      }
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
