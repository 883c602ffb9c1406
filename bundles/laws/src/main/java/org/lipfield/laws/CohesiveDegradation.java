package org.lipfield.laws;

import java.util.Map;
import java.util.Objects;
import org.lipfield.api.law.Curve;
import org.lipfield.api.law.Softening;

/**
 * The degradation g = s² / (s² + 2ad), with which a band of h = 2d follows a given cohesive curve
 * whatever l is. It comes from the 1D wedge, which has dissipated Gc d² when its ridge has the
 * damage d, and there σ² (1/g − 1) = 2 E Yc h.
 *
 * @param traction s = σ/σc on the cohesive curve, as a function of the share q = 1 − d² of Gc that
 *     is left
 * @param a E Gc / (l σc²)
 */
record CohesiveDegradation(Curve traction, double a) implements Curve {
  /**
   * Returns the curves of a law. E is the onset modulus, so that damage starts at σc.
   *
   * @param leastA the least a for which g is convex
   */
  static Softening soften(String law, Curve traction, double leastA, Map<String, Double> values) {
    double modulus =
        Objects.requireNonNull(values.getOrDefault("onset_modulus", values.get("young")));
    double a = 1 / Strength.lengthRatio(law, values, modulus, 1 / leastA);
    return new Softening(new CohesiveDegradation(traction, a), Curve.polynomial(0, 2));
  }

  @Override
  public double value(double d) {
    double s = traction.value((1 - d) * (1 + d));
    return s * s / (s * s + 2 * a * d);
  }

  /** With u = s², g′ = 2a (u′d − u) / (u + 2ad)². */
  @Override
  public double slope(double d) {
    double q = (1 - d) * (1 + d);
    double s = traction.value(q);
    double sum = s * s + 2 * a * d;
    return -2 * a * s * (4 * d * d * traction.slope(q) + s) / (sum * sum);
  }

  /** g″ = 2a [u″d (u + 2ad) − 2 (u′d − u)(u′ + 2a)] / (u + 2ad)³. */
  @Override
  public double curvature(double d) {
    double q = (1 - d) * (1 + d);
    double s = traction.value(q);
    double rise = traction.slope(q);
    double first = -4 * d * s * rise;
    double second = 8 * d * d * (rise * rise + s * traction.curvature(q)) - 4 * s * rise;
    double sum = s * s + 2 * a * d;
    return 2
        * a
        * (second * d * sum - 2 * (first * d - s * s) * (first + 2 * a))
        / (sum * sum * sum);
  }
}
