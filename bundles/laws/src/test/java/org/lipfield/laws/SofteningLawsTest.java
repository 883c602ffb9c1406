package org.lipfield.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lipfield.api.law.Curve;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.law.Material;
import org.lipfield.api.law.ParameterException;
import org.lipfield.api.law.Split;

class SofteningLawsTest {
  private static final double YOUNG = 30_000;
  private static final double POISSON = 0.3;
  private static final double STRENGTH = 3;
  private static final double TOUGHNESS = 0.1;

  static List<DamageLaw> laws() {
    return List.of(new LinearSofteningLaw(), new ExponentialSofteningLaw());
  }

  @ParameterizedTest
  @CsvSource({
    "PLANE_STRESS, 1",
    "PLANE_STRESS,",
    "PLANE_STRAIN, 1",
    "PLANE_STRAIN, 0",
    "PLANE_STRAIN, 0.4",
    "PLANE_STRAIN,",
    "AXISYMMETRIC, 0",
    "AXISYMMETRIC,",
    "SOLID, 1",
    "SOLID, 0",
    "SOLID,"
  })
  void damageStartsAtTheStrength(Hypothesis hypothesis, Double beta) {
    double strain = STRENGTH / YOUNG;
    double[] uniaxial =
        switch (hypothesis) {
          case PLANE_STRESS -> new double[] {strain, -POISSON * strain, 0};
          case PLANE_STRAIN ->
              new double[] {(1 - POISSON * POISSON) * strain, -POISSON * (1 + POISSON) * strain, 0};
          case AXISYMMETRIC, SOLID ->
              Arrays.copyOf(
                  new double[] {strain, -POISSON * strain, -POISSON * strain},
                  hypothesis.components());
        };
    Map<String, Double> values = concrete(5);
    if (beta != null) {
      values.put("beta", beta);
    }
    for (DamageLaw law : laws()) {
      Material material =
          Material.of(law, hypothesis, beta == null ? Split.STAR_CONVEX : Split.SPECTRAL, values);
      assertEquals(0, material.potential(uniaxial).slope(0, 0) / material.yc(), 1e-12);
      assertEquals(STRENGTH, material.onsetStress(), 1e-12);
    }
  }

  @ParameterizedTest
  @EnumSource(Hypothesis.class)
  void underTheRankineSplitEveryLawStartsAtTheStrength(Hypothesis hypothesis) {
    for (DamageLaw law :
        List.of(new LinearSofteningLaw(), new ExponentialSofteningLaw(), new CohesiveLaw())) {
      Material material = Material.of(law, hypothesis, Split.RANKINE, concrete(5));
      assertEquals(STRENGTH, material.onsetStress(), 1e-10);
    }
  }

  /** The wedge opens by w = 2l σ/E ∫ (1/g − 1), and its ridge has σ² (1/g − 1) = 2 E Yc h. */
  @ParameterizedTest
  @MethodSource("laws")
  void theWedgeFollowsTheCohesiveCurveWhateverItsLength(DamageLaw law) {
    for (double length : new double[] {2, 100}) {
      Curve g = law.soften(concrete(length)).degradation();
      for (double ridge : new double[] {0.1, 0.5, 0.8, 0.97}) {
        double stress =
            Math.sqrt(2 * YOUNG * TOUGHNESS / length * ridge / (1 / g.value(ridge) - 1));
        int parts = 20_000;
        double integral =
            IntStream.range(0, parts)
                .mapToDouble(k -> (1 / g.value(ridge * (k + 0.5) / parts) - 1) * ridge / parts)
                .sum();
        double x = 2 * length * stress / YOUNG * integral * STRENGTH / TOUGHNESS;
        double expected = law instanceof LinearSofteningLaw ? 1 - x / 2 : Math.exp(-x);
        assertEquals(expected, stress / STRENGTH, 1e-6);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("laws")
  void theLargestLengthThatARefusalGivesIsWhereConvexityEnds(DamageLaw law) {
    ParameterException e = assertThrows(ParameterException.class, () -> law.soften(concrete(1000)));
    assertEquals("length", e.parameter());
    double largest = Double.parseDouble(e.cure().replaceAll("\\D*([\\d.]+),.*", "$1"));
    Material.of(law, Hypothesis.PLANE_STRESS, concrete(largest));
    Curve g = law.soften(concrete(largest)).degradation();
    double least =
        IntStream.range(0, 9000).mapToDouble(k -> g.curvature(k / 1e4)).min().orElseThrow();
    assertTrue(least >= 0 && least < 1e-4, "the least curvature is " + least);
  }

  @Test
  void theSplineSolvesItsEquation() {
    Curve traction = new ExponentialTraction();
    Random random = new Random(1);
    for (int trial = 0; trial < 5000; trial++) {
      double s = Math.exp(-38 * Math.pow(random.nextDouble(), 3));
      assertEquals(s, traction.value(s * (1 - Math.log(s) / 2)), 1e-10 * s);
    }
  }

  @Test
  void steepEndsRaiseNoAlarmOverDerivatives() {
    for (double length = 100; length > 1e-7; length /= 1.7) {
      for (DamageLaw law :
          List.of(new LinearSofteningLaw(), new ExponentialSofteningLaw(), new CohesiveLaw())) {
        assertEquals(TOUGHNESS, Material.of(law, Hypothesis.SOLID, concrete(length)).gc());
      }
    }
  }

  private static Map<String, Double> concrete(double length) {
    return new HashMap<>(
        Map.of(
            "young", YOUNG, "poisson", POISSON, "length", length, "Gc", TOUGHNESS, "sigma_c",
            STRENGTH));
  }
}
