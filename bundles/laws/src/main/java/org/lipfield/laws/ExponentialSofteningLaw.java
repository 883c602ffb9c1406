package org.lipfield.laws;

import java.util.List;
import java.util.Map;
import org.lipfield.api.Services;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.law.Parameter;
import org.lipfield.api.law.Softening;
import org.osgi.service.component.annotations.Component;

/** The law whose band opens as the cohesive crack σ = σc exp(−σc w / Gc), on ordinary meshes. */
@Component(property = Services.NAME + "=" + ExponentialSofteningLaw.NAME)
public final class ExponentialSofteningLaw implements DamageLaw {
  static final String NAME = "exponential-softening";

  /** Below this value of E Gc / (l σc²), g is concave near d = 0.27. */
  private static final double LEAST_A = 1.013368;

  @Override
  public List<Parameter> parameters() {
    return List.of(Strength.SIGMA_C);
  }

  @Override
  public Softening soften(Map<String, Double> values) {
    return CohesiveDegradation.soften(NAME, new ExponentialTraction(), LEAST_A, values);
  }
}
