package org.lipfield.sparse.multigrid;

import java.util.Arrays;

/** Preconditioned conjugate gradients on A x = b. */
final class ConjugateGradients {
  /** How an iteration ended. */
  enum Status {
    CONVERGED,
    ITERATION_LIMIT,
    /** A direction of no or negative curvature was met, or NaN. */
    BREAKDOWN
  }

  final double[] rightSide;

  /** The guess, and then the solution. */
  final double[] x;

  private final SymmetricMatrix matrix;
  private final double[] residual;
  private final double[] direction;

  /** The preconditioned residual, and then A times the direction. */
  private final double[] work;

  ConjugateGradients(SymmetricMatrix matrix) {
    this.matrix = matrix;
    rightSide = new double[matrix.size()];
    x = new double[matrix.size()];
    residual = new double[matrix.size()];
    direction = new double[matrix.size()];
    work = new double[matrix.size()];
  }

  /** Finds the guess's residual, and improves the guess along earlier corrections. */
  void start(Corrections corrections, ErrorEstimate error) {
    System.arraycopy(rightSide, 0, residual, 0, x.length);
    if (Vectors.dot(x, x) != 0) {
      matrix.multiply(x, work);
      Vectors.add(-1, work, residual);
    }
    error.addHeadStart(corrections.improve(matrix, x, residual));
  }

  /** Improves x by at most {@code limit} steps, from where the last call left it. */
  Status iterate(Cycle preconditioner, ErrorEstimate error, int limit) {
    Arrays.fill(direction, 0);
    double previous = 1;
    for (int step = 0; step < limit; step++) {
      preconditioner.apply(residual, work);
      double rho = Vectors.dot(residual, work);
      if (error.isRoundOff(rho)) {
        return Status.CONVERGED;
      }
      Vectors.scaleAndAdd(work, rho / previous, direction);
      matrix.multiply(direction, work);
      double alpha = rho / Vectors.dot(direction, work);
      if (!(rho > 0 && alpha > 0 && Double.isFinite(alpha))) {
        return Status.BREAKDOWN;
      }
      Vectors.add(alpha, direction, x);
      Vectors.add(-alpha, work, residual);
      // A step gains α ρ. With coarse levels that are too soft α is small, but the error is not.
      if (error.isMetAfter(alpha * rho) && (alpha >= 1 || rho <= error.allowed())) {
        return Status.CONVERGED;
      }
      previous = rho;
    }
    return Status.ITERATION_LIMIT;
  }
}
