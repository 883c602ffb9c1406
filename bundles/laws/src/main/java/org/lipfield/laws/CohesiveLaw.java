package org.lipfield.laws;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lipfield.api.Services;
import org.lipfield.api.law.Curve;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.law.Parameter;
import org.lipfield.api.law.Softening;
import org.osgi.service.component.annotations.Component;

/**
 * The law whose band behaves as a linear cohesive zone of strength σc and fracture energy Gc,
 * whatever l is: g = (1 − d)² and h = (2d − d²) / (1 − d + λd²)², with Yc = σc² / 2E and λ = 2 Yc l
 * / Gc. Its energy lies in the last λ of the range of damage, so it needs elements below λl.
 */
@Component(property = Services.NAME + "=cohesive")
public final class CohesiveLaw implements DamageLaw {
  /** Beyond this, h is concave near d = 1. */
  private static final double LARGEST_LAMBDA = 1.0 / 3;

  @Override
  public List<Parameter> parameters() {
    return List.of(Strength.SIGMA_C);
  }

  @Override
  public Softening soften(Map<String, Double> values) {
    // Under the older splits it keeps its answers, and so starts a little above σc.
    String key = values.containsKey("rankine") ? "onset_modulus" : "young";
    double modulus = Objects.requireNonNull(values.get(key));
    double lambda = Strength.lengthRatio("cohesive", values, modulus, LARGEST_LAMBDA);
    return new Softening(Curve.polynomial(1, -2, 1), new Dissipation(lambda));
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
