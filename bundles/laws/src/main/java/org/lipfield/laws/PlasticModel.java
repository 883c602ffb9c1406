package org.lipfield.laws;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lipfield.api.Services;
import org.lipfield.api.law.Material;
import org.lipfield.api.law.Parameter;
import org.lipfield.api.law.ParameterException;
import org.lipfield.api.law.Split;
import org.lipfield.api.model.Behaviour;
import org.lipfield.api.model.ConstitutiveModel;
import org.osgi.service.component.annotations.Component;

/** Von Mises plasticity with linear hardening, softened by damage. See {@link VonMises}. */
@Component(property = Services.NAME + "=plastic")
public final class PlasticModel implements ConstitutiveModel {
  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.positive("yield_stress", "the yield stress"),
        Parameter.between("hardening", "the hardening modulus", 0, Double.POSITIVE_INFINITY)
            .withDefault(0));
  }

  @Override
  public Behaviour behaviour(Material material, Map<String, Double> values) {
    if (!material.isSymmetric()) {
      throw new ParameterException(
          material.split() == Split.SPECTRAL ? "beta" : "split",
          "the model \"plastic\" has no split: it damages alike in tension and compression",
          "Remove split and beta; in a region that inherits them, give split = \"spectral\" and beta = 1");
    }
    double young = value(material.values(), "young");
    double poisson = value(material.values(), "poisson");
    return new VonMises(
        material,
        young / (3 * (1 - 2 * poisson)),
        young / (2 * (1 + poisson)),
        value(values, "yield_stress"),
        value(values, "hardening"));
  }

  private static double value(Map<String, Double> values, String name) {
    return Objects.requireNonNull(values.get(name));
  }
}
