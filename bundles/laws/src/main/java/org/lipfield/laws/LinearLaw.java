package org.lipfield.laws;

import java.util.List;
import java.util.Map;
import org.lipfield.api.Services;
import org.lipfield.api.law.Curve;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.law.Parameter;
import org.lipfield.api.law.Softening;
import org.osgi.service.component.annotations.Component;

/** A more brittle law: h = 2d, so that Gc = 2 Yc l. */
@Component(property = Services.NAME + "=linear")
public final class LinearLaw implements DamageLaw {
  @Override
  public List<Parameter> parameters() {
    return List.of(Degradation.ETA);
  }

  @Override
  public Softening soften(Map<String, Double> values) {
    return new Softening(Degradation.of(values), Curve.polynomial(0, 2));
  }
}
