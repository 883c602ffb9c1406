package org.lipfield.api.law;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/** Refuses curves with which the damage update would not be convex, or would be silently wrong. */
final class CurveChecks {
  private static final int SHAPE_SAMPLES = 1024;
  private static final double ROUND_OFF = 1e-9;

  /** A prime, so that no inner sample falls on the round number where two pieces of a law meet. */
  private static final int DERIVATIVE_SAMPLES = 97;

  private static final double RELATIVE_ERROR = 1e-4;

  private CurveChecks() {}

  static void check(Softening softening) {
    Curve g = softening.degradation();
    Curve h = softening.dissipation();
    if (!(Math.abs(g.value(0) - 1) < ROUND_OFF && Math.abs(g.value(1)) < ROUND_OFF)) {
      throw misshapen("g does not fall from 1 to 0");
    } else if (!(Math.abs(h.value(0)) < ROUND_OFF && h.value(1) > 0)) {
      throw misshapen("h does not rise from 0");
    }
    checkDerivatives("g", g, 1);
    checkDerivatives("h", h, Math.min(h.value(1), 1));
    for (int k = 0; k <= SHAPE_SAMPLES; k++) {
      double d = (double) k / SHAPE_SAMPLES;
      if (!(g.curvature(d) >= -ROUND_OFF && g.slope(d) <= ROUND_OFF)) {
        throw misshapen("g is not convex and falling at d = " + d);
      } else if (!(h.curvature(d) >= -ROUND_OFF && h.slope(d) >= -ROUND_OFF)) {
        throw misshapen("h is not convex and rising at d = " + d);
      }
    }
  }

  private static ParameterException misshapen(String problem) {
    return new ParameterException(
        "law",
        "with these parameters, the law's " + problem,
        "Change the law's own parameters, or correct its curves");
  }

  private static void checkDerivatives(String name, Curve curve, double scale) {
    for (int k = 0; k <= DERIVATIVE_SAMPLES; k++) {
      double d = (double) k / DERIVATIVE_SAMPLES;
      if (!Double.isFinite(curve.value(d))) {
        throw misshapen(name + " is " + curve.value(d) + " at d = " + d);
      }
      compare(name, "slope", curve::value, curve.slope(d), d, scale);
      compare(name, "curvature", curve::slope, curve.curvature(d), d, scale);
    }
  }

  /**
   * Compares a derivative with second-order differences that stay between 0 and 1. No one step
   * suits both a steep curve and a large one, so any of several may agree. If none does, the
   * derivative is wrong only if two steps agree with each other: at a steep end they never settle.
   */
  private static void compare(
      String curve,
      String method,
      DoubleUnaryOperator function,
      double claimed,
      double d,
      double scale) {
    double here = function.applyAsDouble(d);
    double previous = Double.NaN;
    double settled = Double.NaN;
    for (double size = 0x1p-10; size > 0x1p-32; size /= 8) {
      double step = d < 0.5 ? size : -size;
      double estimate =
          (4 * function.applyAsDouble(d + step) - 3 * here - function.applyAsDouble(d + 2 * step))
              / (2 * step);
      double magnitude = Math.abs(estimate) + scale / 100;
      double error = Math.abs(estimate - claimed);
      if (error <= RELATIVE_ERROR * magnitude) {
        return;
      } else if (Double.isNaN(settled)
          && Math.abs(estimate - previous) < Math.min(error, magnitude) / 100) {
        settled = estimate;
      }
      previous = estimate;
    }
    if (!Double.isNaN(settled)) {
      throw new ParameterException(
          "law",
          String.format(
              Locale.ROOT,
              "the law's %s.%s(%.4f) is %.6g, but finite differences give %.6g",
              curve,
              method,
              d,
              claimed,
              settled),
          "Correct the method " + method + " of its curve " + curve + ", or use another law");
    }
  }
}
