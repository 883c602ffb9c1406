package org.lipfield.api.projection;

import org.lipfield.api.linear.LinearSolver;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that minimises a separable convex function under box and slope constraints. It is
 * called from several threads at once, each with a patch of its own.
 *
 * <p>The damage update checks every answer. A projector that throws, or returns NaN or an
 * inadmissible field, is dropped for the rest of the analysis; one that gives up is passed over for
 * that call.
 */
@ConsumerType
public interface ConvexProjector {
  /**
   * Prepares for a series of problems on the same constraints.
   *
   * @param linear the solver to use for sparse systems, if any are needed
   */
  Workspace prepare(SlopeConstraints constraints, LinearSolver linear);

  /** What a projector keeps for one patch. One thread uses it at a time. */
  @ConsumerType
  interface Workspace {
    /**
     * Solves a problem.
     *
     * @param field holds a guess in the box, and receives the minimiser, in the box exactly
     * @param multipliers {@link SlopeConstraints#rows} values y for each constraint, such that the
     *     objective's gradient plus Σ A<sub>c</sub>ᵀ y<sub>c</sub> vanishes where the box does not
     *     bind. They hold a guess, and may be left alone or replaced by the answer's
     */
    Status minimise(Problem problem, double[] field, double[] multipliers);
  }

  /** How a solve ended. */
  enum Status {
    /** The field is the minimiser, within the tolerance. */
    SOLVED,
    /** No further progress was possible. */
    STALLED,
    /** The projector's own limit on iterations was reached. */
    ITERATION_LIMIT
  }
}
