package org.lipfield.contract;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.function.DoubleUnaryOperator;
import org.lipfield.api.law.Curve;

/** Checks a curve's derivatives against finite differences that stay between 0 and 1. */
final class Derivatives {
  private static final int SAMPLES = 97;
  private static final double RELATIVE_ERROR = 1e-5;

  private Derivatives() {}

  /** Fails with a message that starts with {@code context} and calls the curve {@code name}. */
  static void check(String context, String name, Curve curve) {
    for (int k = 0; k <= SAMPLES; k++) {
      double d = (double) k / SAMPLES;
      compare(context + name + ".slope", curve::value, curve.slope(d), d);
      compare(context + name + ".curvature", curve::slope, curve.curvature(d), d);
    }
  }

  /** No one step suits both a steep curve and a large one, so any of several may agree. */
  private static void compare(String what, DoubleUnaryOperator function, double claimed, double d) {
    double nearest = Double.NaN;
    for (double step = 1e-3; step > 1e-9; step /= 10) {
      double h = d < 0.5 ? step : -step;
      double estimate =
          (4 * function.applyAsDouble(d + h)
                  - 3 * function.applyAsDouble(d)
                  - function.applyAsDouble(d + 2 * h))
              / (2 * h);
      if (!(Math.abs(nearest - claimed) < Math.abs(estimate - claimed))) {
        nearest = estimate;
      }
    }
    if (!(Math.abs(nearest - claimed) <= RELATIVE_ERROR * (1 + Math.abs(nearest)))) {
      fail("%s(%.4f) is %s, but finite differences give %.6g".formatted(what, d, claimed, nearest));
    }
  }
}
