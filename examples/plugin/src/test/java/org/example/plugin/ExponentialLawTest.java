package org.example.plugin;

import java.util.List;
import java.util.Map;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.contract.LawContract;

final class ExponentialLawTest extends LawContract {
  @Override
  protected DamageLaw law() {
    return new ExponentialLaw();
  }

  @Override
  protected List<Map<String, Double>> examples() {
    return List.of(Map.of(), Map.of("k", 0.01), Map.of("k", 10.0));
  }
}
