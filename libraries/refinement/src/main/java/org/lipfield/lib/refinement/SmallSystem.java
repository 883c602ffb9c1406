package org.lipfield.lib.refinement;

/** Gauss-Jordan elimination for a few equations whose matrix is positive definite. */
final class SmallSystem {
  private SmallSystem() {}

  /** Overwrites the right-hand sides, which have a row for each equation, and spoils the matrix. */
  static void solve(int size, double[] matrix, double[] sides) {
    int width = sides.length / size;
    for (int pivot = 0; pivot < size; pivot++) {
      double inverse = 1 / matrix[size * pivot + pivot];
      for (int row = 0; row < size; row++) {
        double factor = row == pivot ? 0 : matrix[size * row + pivot] * inverse;
        for (int k = pivot; k < size; k++) {
          matrix[size * row + k] -= factor * matrix[size * pivot + k];
        }
        for (int k = 0; k < width; k++) {
          sides[width * row + k] -= factor * sides[width * pivot + k];
        }
      }
    }
    for (int row = 0; row < size; row++) {
      double inverse = 1 / matrix[size * row + row];
      for (int k = 0; k < width; k++) {
        sides[width * row + k] *= inverse;
      }
    }
  }
}
