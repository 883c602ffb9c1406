package org.lipfield.sparse.multigrid;

/** A dense factor L D Lᵀ, which leaves out the unknowns that are padding or depend on others. */
final class CoarsestLevel implements Cycle {
  private final double[][] lower;
  private final double[] inversePivots;

  CoarsestLevel(SymmetricMatrix matrix) {
    lower = lowerTriangle(matrix.half);
    inversePivots = new double[lower.length];
    for (int i = 0; i < lower.length; i++) {
      double[] row = lower[i];
      for (int j = 0; j < i; j++) {
        row[j] -= dot(row, lower[j], j);
      }
      double taken = 0;
      for (int j = 0; j < i; j++) {
        taken += row[j] * row[j] * inversePivots[j];
        row[j] *= inversePivots[j];
      }
      inversePivots[i] = GaussSeidel.inversePivot(row[i], taken);
    }
  }

  @Override
  public void apply(double[] b, double[] x) {
    for (int i = 0; i < lower.length; i++) {
      x[i] = b[i] - dot(lower[i], x, i);
    }
    for (int i = 0; i < lower.length; i++) {
      x[i] *= inversePivots[i];
    }
    for (int i = lower.length - 1; i > 0; i--) {
      double[] row = lower[i];
      double known = x[i];
      for (int j = 0; j < i; j++) {
        x[j] -= row[j] * known;
      }
    }
  }

  private static double dot(double[] x, double[] y, int length) {
    double sum = 0;
    for (int k = 0; k < length; k++) {
      sum += x[k] * y[k];
    }
    return sum;
  }

  private static double[][] lowerTriangle(BlockMatrix half) {
    double[][] lower = new double[3 * half.rowCount()][];
    for (int i = 0; i < lower.length; i++) {
      lower[i] = new double[i + 1];
    }
    for (int row = 0; row < half.rowCount(); row++) {
      for (int at = 9 * half.starts()[row]; at < 9 * half.starts()[row + 1]; at++) {
        int i = 3 * row + at % 9 / 3;
        int j = 3 * half.columns()[at / 9] + at % 3;
        lower[Math.max(i, j)][Math.min(i, j)] += (i == j ? 2 : 1) * half.values()[at];
      }
    }
    return lower;
  }
}
