package org.example.host;

/** A symmetric positive definite matrix whose entries lie near its diagonal. */
final class BandMatrix {
  /** {@code upper[i][k]} is the entry in row i and column i + k. */
  private final double[][] upper;

  BandMatrix(int size, int width) {
    upper = new double[size][width];
  }

  /** Adds to an entry. Those below the diagonal are implied, and ignored here. */
  void add(int row, int column, double value) {
    if (column >= row) {
      upper[row][column - row] += value;
    }
  }

  /** Replaces a right-hand side by the solution, by Gauss's elimination. It uses up the matrix. */
  void solve(double[] x) {
    for (int i = 0; i < x.length; i++) {
      for (int k = 1; k < reach(i); k++) {
        double factor = upper[i][k] / upper[i][0];
        for (int j = k; j < reach(i); j++) {
          upper[i + k][j - k] -= factor * upper[i][j];
        }
        x[i + k] -= factor * x[i];
      }
    }
    for (int i = x.length - 1; i >= 0; i--) {
      for (int k = 1; k < reach(i); k++) {
        x[i] -= upper[i][k] * x[i + k];
      }
      x[i] /= upper[i][0];
    }
  }

  private int reach(int row) {
    return Math.min(upper[row].length, upper.length - row);
  }
}
