package org.lipfield.api.law;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurveChecksTest {
  private static final Curve G = Curve.polynomial(1, -2, 1);
  private static final Curve H = Curve.polynomial(0, 2, 3);

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 0.999, -1, 1e6})
  void namesEachWrongDerivative(double factor) {
    refused("g.slope", new Given(G::value, d -> factor * G.slope(d), G::curvature), H);
    refused("g.curvature", new Given(G::value, G::slope, d -> factor * 2), H);
    refused("h.slope", G, new Given(H::value, d -> factor * H.slope(d), H::curvature));
    refused("h.curvature", G, new Given(H::value, H::slope, d -> factor * 6));
  }

  @Test
  void findsACurvatureThatIsWrongOnOnePieceOnly() {
    refused("h.curvature(0.9", G, new Given(H::value, H::slope, d -> d > 0.9 ? 3 : 6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.05, 1.5, 2.01, 2.5, 3, 40})
  void acceptsPowersWithSteepEnds(double p) {
    Curve g =
        new Given(
            d -> Math.pow(1 - d, p),
            d -> -p * Math.pow(1 - d, p - 1),
            d -> p * (p - 1) * Math.pow(1 - d, p - 2));
    Curve h =
        new Given(
            d -> d + Math.pow(d, p),
            d -> 1 + p * Math.pow(d, p - 1),
            d -> p * (p - 1) * Math.pow(d, p - 2));
    assertDoesNotThrow(() -> material(g, h));
  }

  @Test
  void acceptsACurvatureThatJumps() {
    Curve h =
        new Given(
            d -> d + Math.pow(Math.max(d - 0.3, 0), 2),
            d -> 1 + 2 * Math.max(d - 0.3, 0),
            d -> d > 0.3 ? 2 : 0);
    assertDoesNotThrow(() -> material(G, h));
  }

  private static void refused(String words, Curve g, Curve h) {
    ParameterException e = assertThrows(ParameterException.class, () -> material(g, h));
    assertEquals("law", e.parameter());
    assertTrue(e.problem().contains(words), e.problem());
  }

  private static Material material(Curve g, Curve h) {
    return Material.of(
        values -> new Softening(g, h),
        Hypothesis.PLANE_STRAIN,
        Map.of("young", 1.0, "poisson", 0.2, "length", 1.0, "Yc", 1.0));
  }

  private record Given(
      DoubleUnaryOperator function, DoubleUnaryOperator first, DoubleUnaryOperator second)
      implements Curve {
    @Override
    public double value(double d) {
      return function.applyAsDouble(d);
    }

    @Override
    public double slope(double d) {
      return first.applyAsDouble(d);
    }

    @Override
    public double curvature(double d) {
      return second.applyAsDouble(d);
    }
  }
}
