package org.lipfield.laws;

import java.util.List;
import java.util.Map;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.contract.LawContract;

final class LinearLawContractTest extends LawContract {
  @Override
  protected DamageLaw law() {
    return new LinearLaw();
  }

  @Override
  protected List<Map<String, Double>> examples() {
    return List.of(Map.of(), Map.of("eta", 0.0), Map.of("eta", 1.0 / 3));
  }
}
