package org.lipfield.api.linear;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that solves sparse symmetric positive definite systems. It is called from any thread.
 *
 * <p>Parallel work goes to the caller's fork-join pool, and must not change the answer.
 */
@ConsumerType
public interface LinearSolver {
  /** Orders and analyses a pattern, once for every matrix that has it. */
  Cholesky analyse(SparsePattern pattern);

  /** Does the same for a caller that knows the near-null space, which multigrid needs. */
  default Cholesky analyse(SparsePattern pattern, NearNullSpace modes) {
    return analyse(pattern);
  }

  /**
   * Tells whether this solver iterates. Such a one is preferred for the equilibrium of large
   * solids, and is not used for the patches of a damage update.
   */
  default boolean isIterative() {
    return false;
  }
}
