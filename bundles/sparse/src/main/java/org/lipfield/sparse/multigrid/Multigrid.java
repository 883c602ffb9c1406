package org.lipfield.sparse.multigrid;

import org.jspecify.annotations.Nullable;
import org.lipfield.api.SolveException;
import org.lipfield.api.linear.NearNullSpace;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.api.linear.Tolerance;
import org.lipfield.sparse.multigrid.ConjugateGradients.Status;

/**
 * Solves a sequence of systems with one pattern.
 *
 * <p>The finest level always has the latest matrix. The coarse levels are kept while it changes,
 * and rebuilt by counting iterations, never by the clock, so that a run repeats bit for bit.
 */
public final class Multigrid {
  /** The iterations that outdated coarse levels serve in all: several times a rebuild's cost. */
  private static final int LIFETIME = 150;

  /**
   * The iterations that they are given in one solve. A longer one has met soft modes that they do
   * not know, such as a newly severed piece's, and could miss some in its estimate of the error.
   */
  private static final int PATIENCE = 15;

  /** Enough for ν = 0.4999; beyond it a direct solver is the better choice. */
  private static final int MOST_ITERATIONS = 2000;

  private final FinestLevel finest;
  private final ConjugateGradients solver;
  private final Corrections corrections = new Corrections();
  private @Nullable Cycle cycle;

  /** Whether the matrix has changed since the coarse levels were built. */
  private boolean outdated;

  /** The iterations done with outdated coarse levels. */
  private int age;

  private boolean wasReset;

  /** Lays out the finest level. */
  public Multigrid(SparsePattern pattern, NearNullSpace modes) {
    finest = new FinestLevel(pattern, modes);
    solver = new ConjugateGradients(finest.matrix);
  }

  /** Takes some columns of a matrix, and returns false if it is plainly not positive definite. */
  public boolean update(double[] values, int[] columns) {
    outdated |= finest.update(values, columns);
    return finest.looksDefinite();
  }

  /** Makes the next solve use coarse levels that are built from its own matrix. */
  public void reset() {
    wasReset = true;
    corrections.forget();
  }

  /**
   * Improves a guess, and returns the number of iterations.
   *
   * @throws SolveException if the matrix is not positive definite, or is too ill-conditioned
   */
  public int solve(double[] rightSide, double[] x, Tolerance tolerance) {
    finest.copyIn(rightSide, solver.rightSide);
    finest.copyIn(x, solver.x);
    ErrorEstimate error = new ErrorEstimate(tolerance, finest.smoother.squaredSize(solver.x));
    double[] guess = solver.x.clone();
    solver.start(corrections, error);
    Status status = Status.ITERATION_LIMIT;
    if (cycle != null && outdated && !wasReset && age < LIFETIME) {
      status = solver.iterate(cycle, error, PATIENCE);
      age += error.steps();
    }
    wasReset = false;
    if (status != Status.CONVERGED) {
      status = solver.iterate(freshCycle(), error, MOST_ITERATIONS);
    }
    if (status == Status.BREAKDOWN) {
      throw new SolveException("the matrix is not positive definite, to within round-off");
    } else if (status == Status.ITERATION_LIMIT) {
      throw new SolveException(
          "conjugate gradients did not converge in " + MOST_ITERATIONS + " iterations");
    }
    corrections.remember(guess, solver.x);
    finest.copyOut(solver.x, x);
    return error.steps();
  }

  private Cycle freshCycle() {
    if (cycle == null || outdated) {
      cycle = null; // Two sets of levels may not fit in the heap.
      cycle = finest.coarsen();
      outdated = false;
      age = 0;
    }
    return cycle;
  }
}
