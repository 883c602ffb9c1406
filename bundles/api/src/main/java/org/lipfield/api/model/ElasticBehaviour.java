package org.lipfield.api.model;

import java.util.List;
import java.util.Map;
import org.lipfield.api.law.Material;
import org.lipfield.api.law.Parameter;

/** A {@link Material} as a behaviour. */
record ElasticBehaviour(Material material) implements Behaviour {
  record Model() implements ConstitutiveModel {
    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public Behaviour behaviour(Material material, Map<String, Double> values) {
      return new ElasticBehaviour(material);
    }

    @Override
    public boolean handlesEveryHypothesis() {
      return true;
    }
  }

  @Override
  public void respond(MaterialPoint point) {
    point.energy = material.respond(point.strain, point.damage, point.stress, point.tangent);
    if (point.drives) {
      point.driving[0] = material.tension(point.strain);
      point.driving[1] = material.compression(point.strain);
    }
  }

  @Override
  public Linearity linearity() {
    return material.isSymmetric() ? Linearity.LINEAR : Linearity.SPLIT;
  }
}
