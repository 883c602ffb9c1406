package org.lipfield.laws;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lipfield.api.Services;
import org.lipfield.api.law.Curve;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.law.Parameter;
import org.lipfield.api.law.ParameterException;
import org.lipfield.api.law.Softening;
import org.osgi.service.component.annotations.Component;

/**
 * The law whose band behaves as a linear cohesive zone of strength σc and fracture energy Gc,
 * whatever l is: g = (1 − d)² and h = (2d − d²) / (1 − d + λd²)², with Yc = σc² / 2E and λ = 2 Yc l
 * / Gc.
 */
@Component(property = Services.NAME + "=cohesive")
public final class CohesiveLaw implements DamageLaw {
  private static final Parameter STRENGTH = Parameter.positive("sigma_c", "the tensile strength");

  /** Beyond this, h is concave near d = 1. */
  private static final double LARGEST_LAMBDA = 1.0 / 3;

  @Override
  public List<Parameter> parameters() {
    return List.of(STRENGTH);
  }

  @Override
  public Softening soften(Map<String, Double> values) {
    Double toughness = values.get("Gc");
    if (toughness == null) {
      throw new ParameterException(
          "Yc", "the cohesive law takes Yc from sigma_c", "Give Gc or KIc in its place");
    }
    double strength = Objects.requireNonNull(values.get(STRENGTH.name()));
    double length = Objects.requireNonNull(values.get("length"));
    double lambda =
        strength * strength * length / (Objects.requireNonNull(values.get("young")) * toughness);
    if (lambda > LARGEST_LAMBDA * (1 + 1e-12)) {
      throw new ParameterException(
          "length",
          "the cohesive law is not convex with this length and sigma_c",
          "Use a length of at most "
              + roundedDown(length * LARGEST_LAMBDA / lambda)
              + ", or a sigma_c of at most "
              + roundedDown(strength * Math.sqrt(LARGEST_LAMBDA / lambda)));
    }
    return new Softening(Curve.polynomial(1, -2, 1), new Dissipation(lambda));
  }

  /** Rounds a limit so that the value shown is itself allowed. */
  private static String roundedDown(double limit) {
    return BigDecimal.valueOf(limit * (1 + 1e-14))
        .round(new MathContext(6, RoundingMode.DOWN))
        .stripTrailingZeros()
        .toPlainString();
  }

  private record Dissipation(double lambda) implements Curve {
    @Override
    public double value(double d) {
      double q = denominator(d);
      return d * (2 - d) / (q * q);
    }

    @Override
    public double slope(double d) {
      double q = denominator(d);
      return slopeNumerator(d) / (q * q * q);
    }

    @Override
    public double curvature(double d) {
      double q = denominator(d);
      return (6 * lambda * d * (d - 2) * q - 3 * slopeNumerator(d) * (2 * lambda * d - 1))
          / (q * q * q * q);
    }

    private double denominator(double d) {
      return 1 - d + lambda * d * d;
    }

    private double slopeNumerator(double d) {
      return 2 + 2 * lambda * d * d * (d - 3);
    }
  }
}
