package org.lipfield.lib.analysis;

/** Nesterov's weights for extrapolating strain. They start again after each setback. */
final class Momentum {
  /** After k accepted iterations, the weight is k / (k + this). */
  private static final double DELAY = 3;

  /** More saves few iterations, and can carry a crack over the barrier of a local minimum. */
  private static final double MOST = 0.75;

  private final double most;
  private int streak;
  private boolean accepted = true;

  /** Creates weights, which are all 0 for the plain scheme. */
  Momentum(boolean accelerated) {
    most = accelerated ? MOST : 0;
  }

  double weight() {
    return Math.min(most, streak / (streak + DELAY));
  }

  /** Tells whether this iteration is the paper's: from the last equilibrium, not extrapolated. */
  boolean isPlain() {
    return weight() == 0 && accepted;
  }

  /**
   * Tells whether to keep this iteration: an extrapolated one must have lowered the energy.
   *
   * @param moving false if damage has nearly stopped, so that the next iteration should be plain
   */
  boolean accepts(double riseOfEnergy, boolean moving) {
    accepted = weight() == 0 || riseOfEnergy < 0;
    streak = accepted && moving ? streak + 1 : 0;
    return accepted;
  }
}
