package org.lipfield.sparse.multigrid;

import org.lipfield.lib.numerics.Parallel;

/**
 * A sparse matrix of 3 × 3 blocks, in compressed rows.
 *
 * @param starts the first block of each row, and then the number of blocks
 * @param columns the column of each block
 * @param values nine for each block, row by row
 */
record BlockMatrix(int[] starts, int[] columns, double[] values) {
  /** The number of blocks whose product with a vector outweighs waking another thread. */
  static final int SMALLEST_TASK = 15_000;

  int rowCount() {
    return starts.length - 1;
  }

  BlockMatrix transposed(int columnCount) {
    int[] next = new int[columnCount + 1];
    for (int column : columns) {
      next[column + 1]++;
    }
    for (int column = 0; column < columnCount; column++) {
      next[column + 1] += next[column];
    }
    BlockMatrix result =
        new BlockMatrix(next.clone(), new int[columns.length], new double[values.length]);
    for (int row = 0; row < rowCount(); row++) {
      for (int block = starts[row]; block < starts[row + 1]; block++) {
        int to = next[columns[block]]++;
        result.columns[to] = row;
        result.addTransposed(to, values, block);
      }
    }
    return result;
  }

  /** Adds the transpose of a block of another matrix's values to one of this matrix's blocks. */
  void addTransposed(int block, double[] others, int other) {
    for (int i = 0; i < 3; i++) {
      values[9 * block + 3 * i] += others[9 * other + i];
      values[9 * block + 3 * i + 1] += others[9 * other + i + 3];
      values[9 * block + 3 * i + 2] += others[9 * other + i + 6];
    }
  }

  /** Adds this matrix times x to y. */
  void addProduct(double[] x, double[] y) {
    int grain = (int) (1 + (long) SMALLEST_TASK * rowCount() / (1 + columns.length));
    Parallel.forRanges(
        rowCount(),
        grain,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            gather(row, starts[row + 1], 1, x, y);
          }
        });
  }

  /** Adds ± (the blocks of a row before {@code end}) times x to that row of y, which may be x. */
  void gather(int row, int end, double sign, double[] x, double[] y) {
    double[] a = values;
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    for (int block = starts[row]; block < end; block++) {
      int j = 3 * columns[block];
      int at = 9 * block;
      double x0 = x[j];
      double x1 = x[j + 1];
      double x2 = x[j + 2];
      s0 += a[at] * x0 + a[at + 1] * x1 + a[at + 2] * x2;
      s1 += a[at + 3] * x0 + a[at + 4] * x1 + a[at + 5] * x2;
      s2 += a[at + 6] * x0 + a[at + 7] * x1 + a[at + 8] * x2;
    }
    y[3 * row] += sign * s0;
    y[3 * row + 1] += sign * s1;
    y[3 * row + 2] += sign * s2;
  }

  /** Adds ± the transposes of the same blocks, times that row of x, to y. */
  void scatter(int row, int end, double sign, double[] x, double[] y) {
    double[] a = values;
    double x0 = sign * x[3 * row];
    double x1 = sign * x[3 * row + 1];
    double x2 = sign * x[3 * row + 2];
    for (int block = starts[row]; block < end; block++) {
      int j = 3 * columns[block];
      int at = 9 * block;
      double s0 = a[at] * x0 + a[at + 3] * x1 + a[at + 6] * x2;
      double s1 = a[at + 1] * x0 + a[at + 4] * x1 + a[at + 7] * x2;
      double s2 = a[at + 2] * x0 + a[at + 5] * x1 + a[at + 8] * x2;
      y[j] += s0;
      y[j + 1] += s1;
      y[j + 2] += s2;
    }
  }
}
