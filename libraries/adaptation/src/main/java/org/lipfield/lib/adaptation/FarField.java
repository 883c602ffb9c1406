package org.lipfield.lib.adaptation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lipfield.lib.refinement.ElasticError;

/**
 * The sizes that keep the sound material from being too stiff. The error in energy of a linear
 * element falls as h², and for a given number of elements the sum is least when all have the same.
 */
final class FarField {
  /** A refinement aims at this share of the allowed error, so that the next is not due at once. */
  private static final double AIM = 0.7;

  /** A coarse mesh misjudges its own error, so elements shrink by steps. */
  private static final double MOST_SHRINKING = 3;

  private static final int HALVINGS = 30;

  private final Elements elements;
  private final IntToDoubleFunction least;
  private final int[] open;
  private final double[] errors;
  private final double allowed;

  /**
   * Judges the elements that may yet be cut.
   *
   * @param least the least size that each element may get
   * @param allowed the error in energy that they may have in all
   */
  FarField(
      Elements elements,
      ElasticError.Estimate estimate,
      IntToDoubleFunction least,
      double allowed) {
    this.elements = elements;
    this.least = least;
    this.allowed = allowed;
    open =
        IntStream.range(0, elements.count())
            .filter(e -> estimate.error(e) > 0 && elements.exceeds(e, least.applyAsDouble(e)))
            .toArray();
    errors = Arrays.stream(open).mapToDouble(estimate::error).toArray();
  }

  boolean isResolved() {
    return Arrays.stream(errors).sum() <= allowed;
  }

  void demand(Demands demands) {
    if (isResolved()) {
      return;
    }
    double high = Math.log(Arrays.stream(errors).max().orElseThrow());
    double low = Math.log(AIM * allowed / errors.length) - (2 + elements.dimension());
    for (int count = 0; count < HALVINGS; count++) {
      double middle = (low + high) / 2;
      if (errorLeft(Math.exp(middle)) > AIM * allowed) {
        high = middle;
      } else {
        low = middle;
      }
    }
    for (int k = 0; k < open.length; k++) {
      double size = shrinking(k, Math.exp(low)) * elements.size(open[k]);
      demands.in(
          open[k],
          Math.max(
              size,
              Math.max(elements.size(open[k]) / MOST_SHRINKING, least.applyAsDouble(open[k]))));
    }
  }

  /** Returns the error in all, if no element were left with more than a share. */
  private double errorLeft(double share) {
    double sum = 0;
    for (int k = 0; k < errors.length; k++) {
      double ratio = shrinking(k, share);
      sum += errors[k] * ratio * ratio;
    }
    return sum;
  }

  /** Returns the ratio of sizes at which each child of an element has an error. */
  private double shrinking(int k, double share) {
    return errors[k] <= share ? 1 : Math.pow(share / errors[k], 1.0 / (2 + elements.dimension()));
  }
}
