package org.lipfield.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.SparsePattern;

/** The textbook factorisation, so that a projector is tested apart from any sparse solver. */
final class DenseCholesky implements Cholesky {
  private final SparsePattern pattern;
  private final double[][] lower;

  /** The first column in which each row has an entry. The factor is zero to the left of it. */
  private final int[] first;

  private boolean factored;

  DenseCholesky(SparsePattern pattern) {
    this.pattern = pattern;
    lower = new double[pattern.size()][pattern.size()];
    first = new int[pattern.size()];
    for (int i = 0; i < first.length; i++) {
      while (pattern.entry(i, first[i]) < 0) {
        first[i]++;
      }
    }
  }

  @Override
  public boolean factor(double[] values) {
    assertEquals(
        pattern.entryCount(),
        values.length,
        "a matrix needs a value for each entry of its pattern");
    factored = false;
    for (int i = 0; i < lower.length; i++) {
      for (int j = first[i]; j <= i; j++) {
        int entry = pattern.entry(i, j);
        double rest = entry < 0 ? 0 : values[entry];
        for (int k = first[i]; k < j; k++) {
          rest -= lower[i][k] * lower[j][k];
        }
        if (j == i && !(rest > 0)) {
          return false;
        }
        lower[i][j] = j == i ? Math.sqrt(rest) : rest / lower[j][j];
      }
    }
    factored = true;
    return true;
  }

  @Override
  public void solve(double[] x) {
    assertTrue(factored, "solve was called with no factor; check what factor returns");
    for (int i = 0; i < lower.length; i++) {
      for (int k = first[i]; k < i; k++) {
        x[i] -= lower[i][k] * x[k];
      }
      x[i] /= lower[i][i];
    }
    for (int i = lower.length - 1; i >= 0; i--) {
      x[i] /= lower[i][i];
      for (int k = first[i]; k < i; k++) {
        x[k] -= lower[i][k] * x[i];
      }
    }
  }
}
