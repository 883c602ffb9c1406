package org.lipfield.laws;

import java.util.List;
import java.util.Map;
import org.lipfield.api.Services;
import org.lipfield.api.law.Material;
import org.lipfield.api.law.Parameter;
import org.lipfield.api.model.Behaviour;
import org.lipfield.api.model.ConstitutiveModel;
import org.lipfield.api.model.MaterialModel;
import org.osgi.service.component.annotations.Component;

/** Isotropic elasticity with the case's law and split. */
@Component(property = Services.NAME + "=elastic")
public final class ElasticModel implements ConstitutiveModel {
  @Override
  public List<Parameter> parameters() {
    return MaterialModel.ELASTIC.parameters();
  }

  @Override
  public Behaviour behaviour(Material material, Map<String, Double> values) {
    return MaterialModel.ELASTIC.behaviour(material, values);
  }

  @Override
  public boolean handlesEveryHypothesis() {
    return true;
  }
}
