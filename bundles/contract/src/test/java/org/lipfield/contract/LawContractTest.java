package org.lipfield.contract;

import static org.lipfield.contract.Verdicts.assertRejected;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lipfield.api.law.Curve;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.law.Parameter;
import org.lipfield.api.law.Softening;

/** The kit rejects each kind of faulty law. */
final class LawContractTest {
  private static final Curve G = Curve.polynomial(1, -2, 1);
  private static final Parameter BEND = Parameter.between("bend", "the bend", 0, 9).withDefault(1);

  @Test
  void rejectsAWrongSlope() {
    Curve h = curve(d -> d * d, d -> 2.001 * d, d -> 2.001);
    assertRejected(
        "h.slope(0.0103)", contract(BEND, values -> h)::hasTheDerivativesThatFiniteDifferencesGive);
  }

  @Test
  void rejectsAWrongCurvature() {
    Curve h = curve(d -> d * d, d -> 2 * d, d -> 1);
    assertRejected(
        "h.curvature(0.0000) is 1.00000, but finite differences give 2",
        contract(BEND, values -> h)::hasTheDerivativesThatFiniteDifferencesGive);
  }

  @Test
  void rejectsACurvatureThatIsInfiniteAtAnEnd() {
    Curve h = curve(d -> Math.pow(d, 1.5), d -> 1.5 * Math.sqrt(d), d -> 0.75 / Math.sqrt(d));
    assertRejected("h.", contract(BEND, values -> h)::hasTheDerivativesThatFiniteDifferencesGive);
  }

  @Test
  void rejectsAConcaveCurve() {
    assertRejected(
        "h is not convex",
        contract(BEND, values -> Curve.polynomial(0, 2, -1))
            ::hasConvexCurvesAndDefaultsWithinTheirRanges);
  }

  @Test
  void rejectsADefaultOutsideItsRange() {
    assertRejected(
        "bend = 10 is out of range",
        contract(BEND.withDefault(10), LawContractTest::bent)
            ::hasConvexCurvesAndDefaultsWithinTheirRanges);
  }

  @Test
  void rejectsARangeThatLetsTheLawTurnConcave() {
    Parameter wide = Parameter.between("bend", "the bend", -9, 9).withDefault(1);
    assertRejected(
        "Narrow a parameter's range",
        contract(wide, LawContractTest::bent)::refusesByNameWhatItCannotTake);
    contract(BEND, LawContractTest::bent).refusesByNameWhatItCannotTake();
  }

  @Test
  void rejectsALawThatCountsOnGc() {
    assertRejected(
        "NullPointerException",
        contract(BEND, values -> Curve.polynomial(0, values.get("Gc")))
            ::takesOrRefusesEachMeasureOfToughness);
  }

  @ParameterizedTest
  @CsvSource({"young, is taken", "law, is taken", "two words, no bare TOML key"})
  void rejectsANameThatACaseFileCannotHold(String name, String words) {
    assertRejected(
        words,
        contract(Parameter.positive(name, "a number"), LawContractTest::bent)
            ::declaresParametersThatACaseFileCanHold);
  }

  @Test
  void rejectsALawThatKeepsItsParametersInAField() {
    double[] bend = new double[1];
    Curve shared = curve(d -> bend[0] * d, d -> bend[0], d -> 0);
    LawContract contract =
        contract(
            BEND,
            values -> {
              bend[0] = values.get("bend");
              return shared;
            });
    assertRejected("changed earlier curves", contract::keepsTheCurvesOfMaterialsApart);
  }

  private static Curve bent(Map<String, Double> values) {
    return Curve.polynomial(0, 2, values.get("bend"));
  }

  private static LawContract contract(
      Parameter parameter, Function<Map<String, Double>, Curve> dissipation) {
    return new LawContract() {
      @Override
      protected DamageLaw law() {
        return new DamageLaw() {
          @Override
          public List<Parameter> parameters() {
            return List.of(parameter);
          }

          @Override
          public Softening soften(Map<String, Double> values) {
            return new Softening(G, dissipation.apply(values));
          }
        };
      }

      @Override
      protected List<Map<String, Double>> examples() {
        return List.of(Map.of(), Map.of("bend", 2.0));
      }
    };
  }

  private static Curve curve(
      DoubleUnaryOperator value, DoubleUnaryOperator slope, DoubleUnaryOperator curvature) {
    return new Curve() {
      @Override
      public double value(double d) {
        return value.applyAsDouble(d);
      }

      @Override
      public double slope(double d) {
        return slope.applyAsDouble(d);
      }

      @Override
      public double curvature(double d) {
        return curvature.applyAsDouble(d);
      }
    };
  }
}
