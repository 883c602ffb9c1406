package org.lipfield.lib.analysis;

/** Nesterov's weights for extrapolating strain. They start again after each setback. */
final class Momentum {
  /** The weight after k accepted iterations is k / (k + delay), up to a most. */
  enum Weights {
    /** Those of the plain scheme. */
    NONE(3, 0),
    /** More would save few iterations, and can carry a brittle crack over a barrier. */
    CAUTIOUS(3, 0.75),
    /** Under a softening law a band gathers slowly, for scores of iterations in one direction. */
    BOLD(2, 0.9);

    private final double delay;
    private final double most;

    Weights(double delay, double most) {
      this.delay = delay;
      this.most = most;
    }
  }

  private final Weights weights;
  private int streak;
  private boolean accepted = true;

  Momentum(Weights weights) {
    this.weights = weights;
  }

  double weight() {
    return Math.min(weights.most, streak / (streak + weights.delay));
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
