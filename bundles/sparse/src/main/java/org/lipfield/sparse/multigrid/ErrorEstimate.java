package org.lipfield.sparse.multigrid;

import java.util.Arrays;
import org.lipfield.api.linear.Tolerance;

/**
 * Tells when conjugate gradients have met a tolerance. Each step lowers eᵀ A e by a known amount,
 * so the error is the sum of the gains still to come (Hestenes and Stiefel, 1952). They are taken
 * to fall at the rate of the latest ones.
 */
final class ErrorEstimate {
  /** The share of xᵀ D x below which eᵀ A e is round-off. */
  private static final double ROUND_OFF = 1e-27;

  /** The first steps remove what is easy, so no rate is believed that is better than this. */
  private static final double BEST_RATE = 0.25;

  private static final double SAFETY = 2;

  private final Tolerance tolerance;
  private final double sizeOfGuess;
  private double[] gains = new double[32];
  private int steps;
  private double total;

  /** Starts from a guess x, whose xᵀ D x is given. */
  ErrorEstimate(Tolerance tolerance, double sizeOfGuess) {
    this.tolerance = tolerance;
    this.sizeOfGuess = sizeOfGuess;
  }

  int steps() {
    return steps;
  }

  /** Records a gain that came before the steps, and says nothing of their rate. */
  void addHeadStart(double gain) {
    total += gain;
  }

  /** Records the gain of a step, and tells whether the error left is small enough. */
  boolean isMetAfter(double gain) {
    if (steps == gains.length) {
      gains = Arrays.copyOf(gains, 2 * steps);
    }
    gains[steps++] = gain;
    total += gain;
    int span = Math.max(1, steps / 4);
    double latest = sum(steps - span, steps);
    double rate = steps == 1 ? 0.5 : latest / sum(steps - 2 * span, steps - span);
    double error =
        rate < 1
            ? Math.max(latest * rate / (1 - rate), gain * BEST_RATE / (1 - BEST_RATE))
            : Double.POSITIVE_INFINITY;
    return isRoundOff(gain) || SAFETY * error <= allowed();
  }

  /** Returns the largest eᵀ A e that meets the tolerance. */
  double allowed() {
    return Math.max(tolerance.relative() * tolerance.relative() * total, 2 * tolerance.energy());
  }

  boolean isRoundOff(double error) {
    return Math.abs(error) <= ROUND_OFF * (sizeOfGuess + total);
  }

  private double sum(int from, int to) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      sum += gains[k];
    }
    return sum;
  }
}
