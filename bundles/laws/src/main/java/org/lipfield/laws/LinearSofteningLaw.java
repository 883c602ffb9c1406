package org.lipfield.laws;

import java.util.List;
import java.util.Map;
import org.lipfield.api.Services;
import org.lipfield.api.law.Curve;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.law.Parameter;
import org.lipfield.api.law.Softening;
import org.osgi.service.component.annotations.Component;

/** The law whose band opens as the cohesive crack σ = σc (1 − σc w / 2Gc), on ordinary meshes. */
@Component(property = Services.NAME + "=" + LinearSofteningLaw.NAME)
public final class LinearSofteningLaw implements DamageLaw {
  static final String NAME = "linear-softening";

  /** Below this value of E Gc / (l σc²), g is concave near d = 0.43. */
  private static final double LEAST_A = 0.921222;

  @Override
  public List<Parameter> parameters() {
    return List.of(Strength.SIGMA_C);
  }

  @Override
  public Softening soften(Map<String, Double> values) {
    return CohesiveDegradation.soften(NAME, Curve.polynomial(0, 1), LEAST_A, values);
  }
}
