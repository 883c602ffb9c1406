package org.lipfield.laws;

import java.util.Map;
import java.util.Objects;
import org.lipfield.api.law.Curve;
import org.lipfield.api.law.Parameter;

/** The paper's degradation, g = (1 − d)² + η (1 − d) d³. With η above 0, a finite strain breaks. */
final class Degradation {
  /** Beyond 1/3, g is concave near d = 1. */
  static final Parameter ETA =
      Parameter.between("eta", "the shape of g, which must be convex,", 0, 1.0 / 3)
          .withDefault(0.1);

  private Degradation() {}

  static Curve of(Map<String, Double> values) {
    double eta = Objects.requireNonNull(values.get(ETA.name()));
    return Curve.polynomial(1, -2, 1, eta, -eta);
  }
}
