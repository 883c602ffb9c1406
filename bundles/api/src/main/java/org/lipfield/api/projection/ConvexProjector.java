package org.lipfield.api.projection;

import java.util.Optional;
import java.util.function.IntConsumer;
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

  /** Tells how well this projector suits some constraints. To decline them is no fault. */
  default Suitability suitability(SlopeConstraints constraints) {
    return Suitability.SUITED;
  }

  /**
   * Offers to follow the minimiser on a whole Lip-mesh from one call to the next, which spares the
   * damage update its pruner and patches. It is asked only where each constraint has one row.
   *
   * @return nothing, if this projector is to be given patches
   */
  default Optional<Tracker> track(SlopeConstraints constraints) {
    return Optional.empty();
  }

  /** How well a projector suits the constraints of a Lip-mesh. */
  enum Suitability {
    /** It is never given them, even if it is named. */
    DECLINED,
    /** It is given them if it is named, or if no suited projector is left. */
    SLOW,
    /** Names and rankings decide. */
    SUITED
  }

  /** What a projector keeps for a whole Lip-mesh. One thread uses it at a time. */
  @ConsumerType
  interface Tracker {
    /**
     * Solves a problem that differs from the last one at some vertices. A tracker that has thrown
     * or given up is not called again.
     *
     * @param problem has an objective of any scale, and may give other terms than last time at
     *     vertices that rest on their lower side with no negative slope, then and now
     * @param changed the other vertices whose term or box has changed; all, in the first call
     * @param field holds the last answer, or at first any guess, and receives the minimiser
     * @param moved to be told, at least once, of each vertex at which the field is changed
     */
    Status revise(Problem problem, int[] changed, double[] field, IntConsumer moved);
  }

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
