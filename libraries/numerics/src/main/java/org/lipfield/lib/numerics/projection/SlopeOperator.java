package org.lipfield.lib.numerics.projection;

import org.lipfield.api.projection.SlopeConstraints;

/**
 * The stacked operator A of a patch's constraints. A vector in its range has {@link #rows} values
 * for each constraint. Plane triangles, which are nearly all the work, have unrolled loops.
 */
public final class SlopeOperator {
  final int count;
  final int rows;
  final int corners;
  final int[] vertices;
  final double[] coefficients;
  private final double gain;

  /** Copies the constraints into flat arrays. */
  public SlopeOperator(SlopeConstraints constraints) {
    count = constraints.count();
    rows = constraints.rows();
    corners = rows + 1;
    vertices = new int[corners * count];
    coefficients = new double[rows * corners * count];
    double largest = 0;
    for (int c = 0; c < count; c++) {
      double squares = 0;
      for (int corner = 0; corner < corners; corner++) {
        vertices[corners * c + corner] = constraints.vertex(c, corner);
        for (int row = 0; row < rows; row++) {
          double a = constraints.coefficient(c, row, corner);
          coefficients[(rows * c + row) * corners + corner] = a;
          squares += a * a;
        }
      }
      largest = Math.max(largest, squares);
    }
    gain = Math.max(1, Math.sqrt(corners * largest));
  }

  /** Returns the number of constraints. */
  public int count() {
    return count;
  }

  /** Returns the number of rows of each. */
  public int rows() {
    return rows;
  }

  /** Returns a bound on the change of any slope when no value moves by more than 1. */
  public double gain() {
    return gain;
  }

  /** Sets {@code out} to A x. */
  public void apply(double[] x, double[] out) {
    double[] a = coefficients;
    if (rows == 2) {
      for (int c = 0; c < count; c++) {
        double p = x[vertices[3 * c]];
        double q = x[vertices[3 * c + 1]];
        double r = x[vertices[3 * c + 2]];
        out[2 * c] = a[6 * c] * p + a[6 * c + 1] * q + a[6 * c + 2] * r;
        out[2 * c + 1] = a[6 * c + 3] * p + a[6 * c + 4] * q + a[6 * c + 5] * r;
      }
      return;
    }
    for (int row = 0; row < rows * count; row++) {
      double sum = 0;
      for (int corner = 0; corner < corners; corner++) {
        sum += a[corners * row + corner] * x[vertices[corners * (row / rows) + corner]];
      }
      out[row] = sum;
    }
  }

  /** Adds Aᵀ y to {@code out}. */
  public void addTransposed(double[] y, double[] out) {
    double[] a = coefficients;
    if (rows == 2) {
      for (int c = 0; c < count; c++) {
        double p = y[2 * c];
        double q = y[2 * c + 1];
        out[vertices[3 * c]] += a[6 * c] * p + a[6 * c + 3] * q;
        out[vertices[3 * c + 1]] += a[6 * c + 1] * p + a[6 * c + 4] * q;
        out[vertices[3 * c + 2]] += a[6 * c + 2] * p + a[6 * c + 5] * q;
      }
      return;
    }
    for (int row = 0; row < rows * count; row++) {
      for (int corner = 0; corner < corners; corner++) {
        out[vertices[corners * (row / rows) + corner]] += a[corners * row + corner] * y[row];
      }
    }
  }

  /** Sets {@code out} to a vector in the range of A, with each constraint's part scaled. */
  public void scale(double[] factors, double[] u, double[] out) {
    if (rows == 2) {
      for (int c = 0; c < count; c++) {
        out[2 * c] = factors[c] * u[2 * c];
        out[2 * c + 1] = factors[c] * u[2 * c + 1];
      }
      return;
    }
    for (int row = 0; row < rows * count; row++) {
      out[row] = factors[row / rows] * u[row];
    }
  }

  /** Returns the dot product of constraint c's parts of two vectors in the range of A. */
  public double dot(int c, double[] u, double[] v) {
    if (rows == 2) {
      return u[2 * c] * v[2 * c] + u[2 * c + 1] * v[2 * c + 1];
    }
    double sum = 0;
    for (int row = rows * c; row < rows * (c + 1); row++) {
      sum += u[row] * v[row];
    }
    return sum;
  }
}
