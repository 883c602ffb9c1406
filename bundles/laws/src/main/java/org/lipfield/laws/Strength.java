package org.lipfield.laws;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Objects;
import org.lipfield.api.law.Parameter;
import org.lipfield.api.law.ParameterException;

/** What the laws that take a tensile strength have in common. */
final class Strength {
  static final Parameter SIGMA_C = Parameter.positive("sigma_c", "the tensile strength");

  private Strength() {}

  /**
   * Returns σc² l / (E Gc): the regularising length over Irwin's length.
   *
   * @param largest the greatest ratio that keeps the law convex
   * @throws ParameterException if the ratio is greater, or the toughness is given as Yc
   */
  static double lengthRatio(
      String law, Map<String, Double> values, double modulus, double largest) {
    Double toughness = values.get("Gc");
    if (toughness == null) {
      throw new ParameterException(
          "Yc",
          "the " + law + " law derives Yc from its other keys",
          "Give Gc or KIc in its place");
    }
    double strength = Objects.requireNonNull(values.get(SIGMA_C.name()));
    double length = Objects.requireNonNull(values.get("length"));
    double ratio = strength * strength * length / (modulus * toughness);
    if (ratio > largest * (1 + 1e-12)) {
      throw new ParameterException(
          "length",
          "the " + law + " law is not convex with this length and sigma_c",
          "Use a length of at most "
              + roundedDown(length * largest / ratio)
              + ", or a sigma_c of at most "
              + roundedDown(strength * Math.sqrt(largest / ratio)));
    }
    return ratio;
  }

  /** Rounds a limit so that the value shown is itself allowed. */
  private static String roundedDown(double limit) {
    return BigDecimal.valueOf(limit * (1 + 1e-14))
        .round(new MathContext(6, RoundingMode.DOWN))
        .stripTrailingZeros()
        .toPlainString();
  }
}
