package org.lipfield.api.linear;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that factors sparse symmetric positive definite matrices. It is called from any thread.
 *
 * <p>Parallel work goes to the caller's fork-join pool, and must not change the answer.
 */
@ConsumerType
public interface LinearSolver {
  /** Orders and analyses a pattern, once for every matrix that has it. */
  Cholesky analyse(SparsePattern pattern);
}
