package org.lipfield.projector.warmstart;

/**
 * Inequalities c(x) ≤ 0, each with a slack s and a multiplier z, both positive. The central path
 * has c + s = 0 and s z = μ, and ends at the minimiser as the gap μ closes.
 *
 * <p>With the rate c′ of an inequality along a step, Newton's method gives Δs = −(c + s) − c′, and
 * z + Δz = force + (z / s) c′.
 */
final class Complementarity {
  private static final double FRACTION_TO_BOUNDARY = 0.98;

  /** The value c of each inequality, which the caller sets. */
  final double[] values;

  /** The rate c′ of each along the step, which the caller sets. */
  final double[] rates;

  final double[] multipliers;
  final double[] forces;
  private final double[] slacks;
  private final double[] slackSteps;
  private final double[] multiplierSteps;
  private double longestPrimal;
  private double longestDual;

  Complementarity(int count) {
    values = new double[count];
    rates = new double[count];
    multipliers = new double[count];
    forces = new double[count];
    slacks = new double[count];
    slackSteps = new double[count];
    multiplierSteps = new double[count];
  }

  /** Puts an inequality on s z = μ, with z − ratio s as it is for its value and a guess of z. */
  void place(int k, double guess, double ratio, double gap) {
    double excess = Math.max(0, guess) + ratio * Math.min(0, values[k]);
    double root = Math.sqrt(excess * excess + 4 * ratio * gap);
    multipliers[k] = excess > 0 ? (excess + root) / 2 : 2 * ratio * gap / (root - excess);
    slacks[k] = gap / multipliers[k];
  }

  /** Returns z / s. */
  double stiffness(int k) {
    return multipliers[k] / slacks[k];
  }

  /** Returns |c + s|. */
  double residual(int k) {
    return Math.abs(values[k] + slacks[k]);
  }

  /** Returns the mean of s z. */
  double gap() {
    double sum = 0;
    for (int k = 0; k < slacks.length; k++) {
      sum += slacks[k] * multipliers[k];
    }
    return sum / slacks.length;
  }

  /** Returns what that mean would be after the longest step. */
  double gapAfterStep() {
    double primal = Math.min(1, longestPrimal);
    double dual = Math.min(1, longestDual);
    double sum = 0;
    for (int k = 0; k < slacks.length; k++) {
      sum += (slacks[k] + primal * slackSteps[k]) * (multipliers[k] + dual * multiplierSteps[k]);
    }
    return sum / slacks.length;
  }

  /** Sets the forces of the predictor, which aims at no gap. */
  void aimAtMinimiser() {
    for (int k = 0; k < slacks.length; k++) {
      forces[k] = multipliers[k] * (values[k] + slacks[k]) / slacks[k];
    }
  }

  /**
   * Turns them into the corrector's, which aims at a gap and allows for the predictor's Δs Δz. That
   * product is far too large after a predictor that was blocked early, and then counts less.
   */
  void aimAt(double gap) {
    double trust = Math.min(1, 2 * Math.min(longestPrimal, longestDual));
    for (int k = 0; k < slacks.length; k++) {
      forces[k] += (gap - trust * slackSteps[k] * multiplierSteps[k]) / slacks[k];
    }
  }

  /** Finds Δs and Δz from the rates, and how far each can go. */
  void follow() {
    double primalReach = 0;
    double dualReach = 0;
    for (int k = 0; k < slacks.length; k++) {
      double inverse = 1 / slacks[k];
      slackSteps[k] = -(values[k] + slacks[k]) - rates[k];
      multiplierSteps[k] = forces[k] + multipliers[k] * (rates[k] * inverse - 1);
      if (-slackSteps[k] * inverse > primalReach) {
        primalReach = -slackSteps[k] * inverse;
      }
      if (-multiplierSteps[k] > dualReach * multipliers[k]) {
        dualReach = -multiplierSteps[k] / multipliers[k];
      }
    }
    longestPrimal = 1 / primalReach;
    longestDual = 1 / dualReach;
  }

  /** Takes as much of the step as leaves all positive, and returns the share that x is to take. */
  double advance() {
    double primal = Math.min(1, FRACTION_TO_BOUNDARY * longestPrimal);
    double dual = Math.min(1, FRACTION_TO_BOUNDARY * longestDual);
    for (int k = 0; k < slacks.length; k++) {
      slacks[k] += primal * slackSteps[k];
      multipliers[k] += dual * multiplierSteps[k];
    }
    return primal;
  }
}
