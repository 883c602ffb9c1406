package org.lipfield.sparse.multigrid;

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

  /** Adds the transpose of a block of another matrix's values to one of this matrix's blocks. */
  void addTransposed(int block, double[] others, int other) {
    for (int i = 0; i < 3; i++) {
      values[9 * block + 3 * i] += others[9 * other + i];
      values[9 * block + 3 * i + 1] += others[9 * other + i + 3];
      values[9 * block + 3 * i + 2] += others[9 * other + i + 6];
    }
  }

  /** Adds a row's part of (this matrix and its transpose) times x to y. */
  void addSymmetricProduct(int row, double[] x, double[] y) {
    double[] a = values;
    double u0 = x[3 * row];
    double u1 = x[3 * row + 1];
    double u2 = x[3 * row + 2];
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    for (int block = starts[row], end = starts[row + 1]; block < end; block++) {
      int j = 3 * columns[block];
      int at = 9 * block;
      double x0 = x[j];
      double x1 = x[j + 1];
      double x2 = x[j + 2];
      s0 += a[at] * x0 + a[at + 1] * x1 + a[at + 2] * x2;
      s1 += a[at + 3] * x0 + a[at + 4] * x1 + a[at + 5] * x2;
      s2 += a[at + 6] * x0 + a[at + 7] * x1 + a[at + 8] * x2;
      double t0 = a[at] * u0 + a[at + 3] * u1 + a[at + 6] * u2;
      double t1 = a[at + 1] * u0 + a[at + 4] * u1 + a[at + 7] * u2;
      double t2 = a[at + 2] * u0 + a[at + 5] * u1 + a[at + 8] * u2;
      y[j] += t0;
      y[j + 1] += t1;
      y[j + 2] += t2;
    }
    y[3 * row] += s0;
    y[3 * row + 1] += s1;
    y[3 * row + 2] += s2;
  }

  /** Takes (the blocks of a row before {@code end}) times x from that row of y, which may be x. */
  void gather(int row, int end, double[] x, double[] y) {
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
    y[3 * row] -= s0;
    y[3 * row + 1] -= s1;
    y[3 * row + 2] -= s2;
  }

  /** Takes the transposes of the same blocks, times that row of x, from y. */
  void scatter(int row, int end, double[] x, double[] y) {
    double[] a = values;
    double x0 = x[3 * row];
    double x1 = x[3 * row + 1];
    double x2 = x[3 * row + 2];
    for (int block = starts[row]; block < end; block++) {
      int j = 3 * columns[block];
      int at = 9 * block;
      double s0 = a[at] * x0 + a[at + 3] * x1 + a[at + 6] * x2;
      double s1 = a[at + 1] * x0 + a[at + 4] * x1 + a[at + 7] * x2;
      double s2 = a[at + 2] * x0 + a[at + 5] * x1 + a[at + 8] * x2;
      y[j] -= s0;
      y[j + 1] -= s1;
      y[j + 2] -= s2;
    }
  }
}
