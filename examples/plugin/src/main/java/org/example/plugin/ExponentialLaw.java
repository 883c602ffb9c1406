package org.example.plugin;

import java.util.List;
import java.util.Map;
import org.lipfield.api.law.Curve;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.law.Parameter;
import org.lipfield.api.law.Softening;
import org.osgi.service.component.annotations.Component;

/** The law g = (1 − d)² and h = 2 (exp(k d) − 1) / k. */
@Component(property = "lipfield.name=exponential")
public final class ExponentialLaw implements DamageLaw {
  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.between("k", "the growth rate of h", 0.01, 10).withDefault(1));
  }

  @Override
  public Softening soften(Map<String, Double> values) {
    return new Softening(Curve.polynomial(1, -2, 1), new Dissipation(values.get("k")));
  }

  private record Dissipation(double k) implements Curve {
    @Override
    public double value(double d) {
      return 2 * Math.expm1(k * d) / k;
    }

    @Override
    public double slope(double d) {
      return 2 * Math.exp(k * d);
    }

    @Override
    public double curvature(double d) {
      return 2 * k * Math.exp(k * d);
    }
  }
}
