package org.lipfield.lib.providers;

import java.util.Arrays;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.api.linear.Tolerance;

/**
 * A copy of a matrix, against which a solver's answers are judged. Residuals are measured as if the
 * matrix were scaled to a unit diagonal.
 */
final class Residuals {
  /** Far above the backward error of any Cholesky solve, and far below that of a wrong one. */
  private static final double BACKWARD_ERROR = 1e-8;

  /**
   * rᵀ D⁻¹ r is at most eᵀ A e times the largest eigenvalue of D⁻¹ A, which is below the number of
   * an element's unknowns. The rest is room for a solver's estimate of its error.
   */
  private static final double LEEWAY = 100;

  private final SparsePattern pattern;
  private final double[] matrix;

  /** What earlier columns add to each row of a product. It is zero between checks. */
  private final double[] carried;

  Residuals(SparsePattern pattern) {
    this.pattern = pattern;
    matrix = new double[pattern.entryCount()];
    carried = new double[pattern.size()];
  }

  void set(double[] values) {
    System.arraycopy(values, 0, matrix, 0, matrix.length);
  }

  void set(double[] values, int[] columns) {
    for (int column : columns) {
      int start = pattern.start(column);
      System.arraycopy(values, start, matrix, start, pattern.start(column + 1) - start);
    }
  }

  /** Makes the matrix the identity, and returns its values. */
  double[] setIdentity() {
    Arrays.fill(matrix, 0);
    for (int column = 0; column < carried.length; column++) {
      matrix[pattern.start(column)] = 1;
    }
    return matrix;
  }

  /** Tells whether x solves the system to round-off. */
  boolean solves(double[] rightSide, double[] x) {
    return residual(rightSide, x) <= roundOff(x);
  }

  /**
   * Tells whether x can be within a tolerance of the solution. If ‖e‖ ≤ t ‖e₀‖ then ‖e‖ ≤ t / (1 −
   * t) ‖x − guess‖, and the residual bounds ‖e‖ from below.
   */
  boolean meets(double[] rightSide, double[] guess, double[] x, Tolerance tolerance) {
    double share = tolerance.relative() / (1 - tolerance.relative());
    double excess = (residual(rightSide, x) - roundOff(x)) / LEEWAY;
    return excess <= 2 * tolerance.energy() || excess <= share * share * squaredDistance(guess, x);
  }

  /**
   * Tells whether (A + C) x = f holds on a window.
   *
   * @param loads f, which is zero outside the window
   * @param x the solution of the whole system
   */
  boolean condenses(int[] window, Cholesky.Border border, double[] loads, double[] x) {
    double[] inside = new double[x.length];
    for (int unknown : window) {
      inside[unknown] = x[unknown];
    }
    int[] rim = border.unknowns();
    double[] coupling = border.matrix();
    for (int i = 0; i < rim.length; i++) {
      for (int j = 0; j < rim.length; j++) {
        carried[rim[i]] += coupling[rim.length * i + j] * x[rim[j]];
      }
    }
    double error = 0;
    for (int column : window) {
      error += squaredResidual(column, loads, inside);
    }
    Arrays.fill(carried, 0);
    return error <= roundOff(x);
  }

  double diagonal(int unknown) {
    return matrix[pattern.start(unknown)];
  }

  private double residual(double[] rightSide, double[] x) {
    double sum = 0;
    for (int column = 0; column < x.length; column++) {
      sum += squaredResidual(column, rightSide, x);
    }
    return sum;
  }

  /** Finishes one row of the residual. The rows must be taken in ascending order. */
  private double squaredResidual(int column, double[] rightSide, double[] x) {
    int diagonal = pattern.start(column);
    double own = x[column];
    double left = rightSide[column] - carried[column] - matrix[diagonal] * own;
    carried[column] = 0;
    for (int entry = diagonal + 1, end = pattern.start(column + 1); entry < end; entry++) {
      int row = pattern.row(entry);
      left -= matrix[entry] * x[row];
      carried[row] += matrix[entry] * own;
    }
    return left * left / matrix[diagonal];
  }

  /** Returns NaN, which fails every comparison, unless x is finite. */
  private double roundOff(double[] x) {
    double size = Double.MIN_NORMAL;
    for (int unknown = 0; unknown < x.length; unknown++) {
      size += x[unknown] * x[unknown] * diagonal(unknown);
    }
    return Double.isFinite(size) ? BACKWARD_ERROR * BACKWARD_ERROR * size : Double.NaN;
  }

  /** Returns (x − from)ᵀ A (x − from). */
  private double squaredDistance(double[] from, double[] x) {
    double[] step = new double[x.length];
    Arrays.setAll(step, unknown -> x[unknown] - from[unknown]);
    double sum = 0;
    for (int column = 0; column < x.length; column++) {
      int diagonal = pattern.start(column);
      double below = 0;
      for (int entry = diagonal + 1, end = pattern.start(column + 1); entry < end; entry++) {
        below += matrix[entry] * step[pattern.row(entry)];
      }
      sum += step[column] * (matrix[diagonal] * step[column] + 2 * below);
    }
    return sum;
  }
}
