package org.lipfield.lib.providers;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.lipfield.api.Services;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.linear.SparsePattern;

/**
 * A provider's factor, with each solution checked. Any wrong one is a {@link ProviderFault}. It may
 * be refactored when there is no factor yet.
 */
public final class CheckedCholesky implements Cholesky {
  /** Far above the backward error of any Cholesky solve, and far below that of a wrong one. */
  private static final double BACKWARD_ERROR = 1e-8;

  private final SparsePattern pattern;
  private final Cholesky provided;
  private final double[] matrix;
  private final double[] rightSide;

  /** What earlier columns add to each row of a product. It is zero between checks. */
  private final double[] carried;

  private boolean factored;

  /** Has a provider analyse a pattern. */
  public CheckedCholesky(LinearSolver solver, SparsePattern pattern) {
    this.pattern = pattern;
    provided =
        ProviderFault.guard(Services.LINEAR, () -> Objects.requireNonNull(solver.analyse(pattern)));
    matrix = new double[pattern.entryCount()];
    rightSide = new double[pattern.size()];
    carried = new double[pattern.size()];
  }

  @Override
  public boolean factor(double[] values) {
    System.arraycopy(values, 0, matrix, 0, matrix.length);
    return confirmed(ProviderFault.guard(Services.LINEAR, () -> provided.factor(values)));
  }

  @Override
  public boolean refactor(double[] values, int[] changed) {
    if (!factored) {
      return factor(values);
    }
    System.arraycopy(values, 0, matrix, 0, matrix.length);
    return confirmed(
        ProviderFault.guard(Services.LINEAR, () -> provided.refactor(values, changed)));
  }

  @Override
  public Optional<Border> condense(double[] values, int[] window) {
    return ProviderFault.guard(
        Services.LINEAR, () -> provided.condense(values, window).map(CheckedCholesky::checked));
  }

  @Override
  public void solve(double[] x) {
    System.arraycopy(x, 0, rightSide, 0, rightSide.length);
    ProviderFault.guard(
        Services.LINEAR,
        () -> {
          provided.solve(x);
          return x;
        });
    if (!solves(x)) {
      if (!Arrays.stream(rightSide).allMatch(Double::isFinite)) {
        // The caller is at fault, and the next provider would do no better.
        throw new IllegalArgumentException("the right-hand side is not finite");
      }
      throw ProviderFault.broken(Services.LINEAR, "returned NaN or a wrong solution");
    }
  }

  /** Passes a verdict on, unless it is a refusal by a solver that refuses the identity too. */
  private boolean confirmed(boolean definite) {
    factored = definite;
    if (!definite) {
      Arrays.fill(matrix, 0);
      for (int column = 0; column < rightSide.length; column++) {
        matrix[pattern.start(column)] = 1;
      }
      if (!ProviderFault.guard(Services.LINEAR, () -> provided.factor(matrix))) {
        throw ProviderFault.broken(Services.LINEAR, "refused a positive definite matrix");
      }
    }
    return definite;
  }

  /** Measures the residual as if the matrix were scaled to a unit diagonal. */
  private boolean solves(double[] x) {
    double error = 0;
    double size = Double.MIN_NORMAL;
    for (int column = 0; column < rightSide.length; column++) {
      int diagonal = pattern.start(column);
      double left = rightSide[column] - carried[column] - matrix[diagonal] * x[column];
      carried[column] = 0;
      for (int entry = diagonal + 1; entry < pattern.start(column + 1); entry++) {
        int row = pattern.row(entry);
        left -= matrix[entry] * x[row];
        carried[row] += matrix[entry] * x[column];
      }
      error += left * left / matrix[diagonal];
      size += x[column] * x[column] * matrix[diagonal];
    }
    return Double.isFinite(size) && error <= BACKWARD_ERROR * BACKWARD_ERROR * size;
  }

  private static Border checked(Border border) {
    int size = border.unknowns().length;
    if (border.matrix().length != size * size
        || !Double.isFinite(Arrays.stream(border.matrix()).sum())) {
      throw ProviderFault.broken(
          Services.LINEAR, "condensed to NaN or to a matrix of the wrong size");
    }
    return border;
  }
}
