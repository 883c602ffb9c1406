package org.lipfield.lib.numerics.projection;

import java.util.Arrays;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.api.projection.SlopeConstraints;

/**
 * The matrix D + Σ A<sub>c</sub>ᵀ (α I + β u uᵀ) A<sub>c</sub> of a Newton step, where D is
 * diagonal. Its pattern is analysed once.
 */
public final class NormalMatrix {
  /** A diagonal term that holds a value fixed, without a change of pattern. */
  public static final double FIXED = 1e40;

  private final SlopeOperator operator;
  private final SparsePattern pattern;
  private final Cholesky cholesky;
  private final int pairs;
  private final int[] entries;
  private final double[] values;
  private final double[] along;

  /** Analyses the pattern of some constraints, whose operator is given. */
  public NormalMatrix(SlopeConstraints constraints, SlopeOperator operator, LinearSolver linear) {
    this.operator = operator;
    pattern = constraints.pattern();
    cholesky = linear.analyse(pattern);
    values = new double[pattern.entryCount()];
    along = new double[operator.corners];
    pairs = operator.corners * (operator.corners + 1) / 2;
    entries = new int[pairs * operator.count];
    for (int c = 0, at = 0; c < operator.count; c++) {
      for (int j = 0; j < operator.corners; j++) {
        for (int k = 0; k <= j; k++) {
          entries[at++] = pattern.entry(constraints.vertex(c, j), constraints.vertex(c, k));
        }
      }
    }
  }

  /** Starts a new matrix from D. */
  public void setDiagonal(double[] diagonal) {
    Arrays.fill(values, 0);
    for (int i = 0; i < diagonal.length; i++) {
      values[pattern.start(i)] = diagonal[i];
    }
  }

  /** Adds constraint c's term, where u is its part of a vector in the range of A. */
  public void add(int c, double alpha, double beta, double[] u) {
    if (operator.rows == 2) {
      addTriangle(c, alpha, beta, u[2 * c], u[2 * c + 1]);
      return;
    }
    int rows = operator.rows;
    int corners = operator.corners;
    double[] a = operator.coefficients;
    for (int j = 0, at = pairs * c; j < corners; j++) {
      along[j] = 0;
      for (int row = rows * c; row < rows * (c + 1); row++) {
        along[j] += a[corners * row + j] * u[row];
      }
      for (int k = 0; k <= j; k++) {
        double gram = 0;
        for (int row = rows * c; row < rows * (c + 1); row++) {
          gram += a[corners * row + j] * a[corners * row + k];
        }
        values[entries[at++]] += alpha * gram + beta * along[j] * along[k];
      }
    }
  }

  private void addTriangle(int c, double alpha, double beta, double p, double q) {
    double[] a = operator.coefficients;
    double xx = alpha + beta * p * p;
    double xy = beta * p * q;
    double yy = alpha + beta * q * q;
    int at = 6 * c;
    double x0 = xx * a[at] + xy * a[at + 3];
    double y0 = xy * a[at] + yy * a[at + 3];
    double x1 = xx * a[at + 1] + xy * a[at + 4];
    double y1 = xy * a[at + 1] + yy * a[at + 4];
    double x2 = xx * a[at + 2] + xy * a[at + 5];
    double y2 = xy * a[at + 2] + yy * a[at + 5];
    values[entries[at]] += x0 * a[at] + y0 * a[at + 3];
    values[entries[at + 1]] += x1 * a[at] + y1 * a[at + 3];
    values[entries[at + 2]] += x1 * a[at + 1] + y1 * a[at + 4];
    values[entries[at + 3]] += x2 * a[at] + y2 * a[at + 3];
    values[entries[at + 4]] += x2 * a[at + 1] + y2 * a[at + 4];
    values[entries[at + 5]] += x2 * a[at + 2] + y2 * a[at + 5];
  }

  /** Factors the matrix, and returns false if round-off has made it indefinite. */
  public boolean factor() {
    return cholesky.factor(values);
  }

  /** Replaces a right-hand side by the solution. */
  public void solve(double[] x) {
    cholesky.solve(x);
  }
}
