package org.lipfield.laws;

import java.util.List;
import java.util.Map;
import org.lipfield.api.model.ConstitutiveModel;
import org.lipfield.contract.ModelContract;

final class PlasticModelContractTest extends ModelContract {
  @Override
  protected ConstitutiveModel model() {
    return new PlasticModel();
  }

  @Override
  protected List<Map<String, Double>> examples() {
    return List.of(
        Map.of("yield_stress", 300.0), Map.of("yield_stress", 50.0, "hardening", 20_000.0));
  }
}
