package org.lipfield.laws;

import java.util.Map;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.law.Material;
import org.lipfield.api.law.Split;
import org.lipfield.api.model.ConstitutiveModel;
import org.lipfield.contract.ModelContract;

final class ElasticModelContractTest extends ModelContract {
  @Override
  protected ConstitutiveModel model() {
    return new ElasticModel();
  }

  @Override
  protected Material material(Hypothesis hypothesis) {
    return Material.of(
        new QuadraticLaw(),
        hypothesis,
        Split.STAR_CONVEX,
        Map.of("young", 30_000.0, "poisson", 0.2, "length", 10.0, "Gc", 0.1));
  }
}
