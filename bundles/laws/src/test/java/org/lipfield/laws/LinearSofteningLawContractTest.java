package org.lipfield.laws;

import java.util.List;
import java.util.Map;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.contract.LawContract;

final class LinearSofteningLawContractTest extends LawContract {
  @Override
  protected DamageLaw law() {
    return new LinearSofteningLaw();
  }

  @Override
  protected List<Map<String, Double>> examples() {
    return List.of(
        Map.of("sigma_c", 3.0), Map.of("sigma_c", 2600.0), Map.of("sigma_c", 800.0, "KIc", 900.0));
  }
}
