package org.lipfield.sparse.multigrid;

import java.util.Arrays;

/**
 * Block Gauss-Seidel sweeps on A = L + D + Lᵀ. They need no estimate of an eigenvalue, so they
 * follow a changed matrix for the price of inverting the changed blocks of D.
 */
final class GaussSeidel {
  /** A pivot below this share of its diagonal is round-off. */
  static final double LEAST_PIVOT = 1e-14;

  private final SymmetricMatrix matrix;
  private final BlockMatrix half;

  /** The xx, xy, xz, yy, yz and zz of the inverse of each block of D. */
  private final double[] inverses;

  /** The diagonal of A, which lies scattered in the matrix. */
  private final double[] diagonal;

  GaussSeidel(SymmetricMatrix matrix) {
    this.matrix = matrix;
    half = matrix.half;
    inverses = new double[6 * matrix.rowCount()];
    diagonal = new double[matrix.size()];
    for (int row = 0; row < matrix.rowCount(); row++) {
      invert(row);
    }
  }

  /**
   * Inverts a block of D as L⁻ᵀ diag(r) L⁻¹, leaving out the unknowns that have no positive pivot.
   *
   * @return the number of unknowns that are left
   */
  int invert(int row) {
    for (int i = 0; i < 3; i++) {
      diagonal[3 * row + i] = matrix.diagonal(row, i, i);
    }
    double xy = matrix.diagonal(row, 0, 1);
    double xz = matrix.diagonal(row, 0, 2);
    double r0 = inversePivot(diagonal[3 * row], 0);
    double l10 = xy * r0;
    double l20 = xz * r0;
    double r1 = inversePivot(diagonal[3 * row + 1], l10 * xy);
    double yz = matrix.diagonal(row, 1, 2) - l20 * xy;
    double l21 = yz * r1;
    double r2 = inversePivot(diagonal[3 * row + 2], l20 * xz + l21 * yz);
    double m20 = l21 * l10 - l20;
    int at = 6 * row;
    inverses[at] = r0 + l10 * l10 * r1 + m20 * m20 * r2;
    inverses[at + 1] = -l10 * r1 - m20 * l21 * r2;
    inverses[at + 2] = m20 * r2;
    inverses[at + 3] = r1 + l21 * l21 * r2;
    inverses[at + 4] = -l21 * r2;
    inverses[at + 5] = r2;
    return (r0 > 0 ? 1 : 0) + (r1 > 0 ? 1 : 0) + (r2 > 0 ? 1 : 0);
  }

  /** Returns xᵀ diag(A) x. */
  double squaredSize(double[] x) {
    double size = 0;
    for (int k = 0; k < x.length; k++) {
      size += diagonal[k] * x[k] * x[k];
    }
    return size;
  }

  /** Returns 1 / (diagonal − taken), or 0 if that is not clearly positive. */
  static double inversePivot(double diagonal, double taken) {
    return diagonal > 0 && diagonal - taken > LEAST_PIVOT * diagonal ? 1 / (diagonal - taken) : 0;
  }

  /** Sweeps forward from zero: x = (D + L)⁻¹ b. The residual b − A x is then −Lᵀ x. */
  void forward(double[] b, double[] x, double[] residual) {
    System.arraycopy(b, 0, x, 0, b.length);
    Arrays.fill(residual, 0);
    matrix.sweep(
        true,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            int last = half.starts()[row + 1] - 1;
            half.gather(row, last, x, x);
            divide(row, x, 3 * row, 1, x);
            half.scatter(row, last, x, residual);
          }
        });
  }

  /** Sweeps backward: x becomes (D + Lᵀ)⁻¹ (b − L x). */
  void backward(double[] b, double[] x, double[] scratch) {
    System.arraycopy(b, 0, scratch, 0, b.length);
    matrix.sweep(
        false,
        (from, to) -> {
          for (int row = to - 1; row >= from; row--) {
            int last = half.starts()[row + 1] - 1;
            half.gather(row, last, x, scratch);
            divide(row, scratch, 3 * row, 1, x);
            half.scatter(row, last, x, scratch);
          }
        });
  }

  /** Multiplies three values, {@code stride} apart, by the inverse of a row's block of D. */
  void divide(int row, double[] from, int first, int stride, double[] to) {
    int at = 6 * row;
    double x = from[first];
    double y = from[first + stride];
    double z = from[first + 2 * stride];
    to[first] = inverses[at] * x + inverses[at + 1] * y + inverses[at + 2] * z;
    to[first + stride] = inverses[at + 1] * x + inverses[at + 3] * y + inverses[at + 4] * z;
    to[first + 2 * stride] = inverses[at + 2] * x + inverses[at + 4] * y + inverses[at + 5] * z;
  }
}
