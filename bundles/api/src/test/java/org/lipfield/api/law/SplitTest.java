package org.lipfield.api.law;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each split under each hypothesis, with E = 3 and ν = 1/4, so that λ = μ = 1.2 and K = 2. */
class SplitTest {
  private static final DamageLaw LAW =
      values -> new Softening(Curve.polynomial(1, -2, 1), Curve.polynomial(0, 2));

  @ParameterizedTest
  @CsvSource({
    "AXISYMMETRIC, SPECTRAL", "SOLID, SPECTRAL", "PLANE_STRAIN, STAR_CONVEX",
    "PLANE_STRESS, STAR_CONVEX", "AXISYMMETRIC, STAR_CONVEX", "SOLID, STAR_CONVEX"
  })
  void stressAndTangentAreDerivativesOfTheEnergy(Hypothesis hypothesis, Split split) {
    Material material = material(hypothesis, split);
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double[] strain = random.doubles(material.components(), -1, 1).toArray();
      double d = random.nextDouble();
      checkDerivatives(material, strain, d);
      double tension = material.tension(strain);
      double compression = material.compression(strain);
      assertEquals(energy(material, strain, 0), tension + compression, 1e-13);
      assertTrue(tension >= 0);
      double released = (tension + compression - energy(material, strain, 0.5)) / 0.75;
      if (split == Split.SPECTRAL || compression == 0) {
        assertEquals(released, tension, 1e-12);
      } else {
        assertTrue(tension <= Math.max(released, 0) + 1e-12, "damage takes more than it releases");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 0.5, -0.3", "0.5, -0.3, -0.3", "0.4, 0.4, 0.4", "-0.4, -0.4, -0.4",
    "0.5, 0.500000001, -0.3", "0.7, 0.1, -0.5", "0.9, 0.2, 0.2", "-0.1, -0.1, -0.8"
  })
  void spectralSplitIsExactInAnyAxesWithEqualEigenvalues(double a, double b, double c) {
    Material material = material(Hypothesis.SOLID, Split.SPECTRAL);
    Random random = new Random(2);
    for (int trial = 0; trial < 50; trial++) {
      double[] axis = trial == 0 ? new double[] {1, 0, 0} : random.doubles(3, -1, 1).toArray();
      double[] strain = reflected(axis, a, b, c);
      assertEquals(positivePart(a, b, c), material.tension(strain), 1e-14);
      assertEquals(positivePart(-a, -b, -c), material.compression(strain), 1e-14);
      checkDerivatives(material, strain, 0.6);
    }
  }

  @Test
  void spectralStressIsRightWhereTwoEigenvaluesVanish() {
    Material material = material(Hypothesis.SOLID, Split.SPECTRAL);
    Random random = new Random(3);
    for (double size : new double[] {0, 1e-200, -1e-30, 1e-30, -1, 1, 1e30}) {
      for (int trial = 0; trial < 50; trial++) {
        double[] strain = reflected(random.doubles(3, -1, 1).toArray(), size, 0, 0);
        double expected = (size > 0 ? 0.25 : 1) * 1.8 * size * size;
        assertEquals(expected, energy(material, strain, 0.5), 1e-13 * expected);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Split.class)
  void planeStrainIsASolidWithNoTransverseStrain(Split split) {
    Material plane = material(Hypothesis.PLANE_STRAIN, split);
    Material wide = plane.withTransverseStrain();
    assertSame(wide, wide.withTransverseStrain());
    assertEquals(plane.onsetStress(), wide.onsetStress());
    Random random = new Random(4);
    for (int trial = 0; trial < 100; trial++) {
      double[] e = random.doubles(3, -1, 1).toArray();
      double[] s = new double[3];
      plane.respond(e, 0.7, s, new double[9]);
      double[] stress = new double[4];
      wide.respond(new double[] {e[0], e[1], 0, e[2]}, 0.7, stress, new double[16]);
      assertArrayEquals(
          new double[] {s[0], s[1], plane.transverseStress(e, 0.7), s[2]}, stress, 1e-13);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PLANE_STRESS", "AXISYMMETRIC", "SOLID"})
  void strengthRatioIsThatOfTheUniaxialOnsetStresses(Hypothesis hypothesis) {
    Material material = material(hypothesis, Split.STAR_CONVEX);
    double[] pulled = new double[material.components()];
    Arrays.fill(pulled, 1, pulled.length == 3 ? 2 : 3, -0.25);
    pulled[0] = 1;
    double[] pushed = Arrays.stream(pulled).map(x -> -10 * x).toArray();
    assertEquals(1.5, material.tension(pulled), 1e-14);
    assertEquals(1.5, material.tension(pushed), 1e-12);
    assertEquals(Math.sqrt(2 * 3), material.onsetStress(), 1e-14);
  }

  /** The cone is √(2(1 + ν)/3) (σ_vm + I₁) − I₁/r, in the square root of 2E times the drive. */
  @ParameterizedTest
  @CsvSource({"-1, 0.05", "-1, 0.3", "-1, 0.9", "-1, 1"})
  void tensionAcrossACompressionDrivesDamageAsDruckerAndPragerSay(double along, double across) {
    double sum = along + across;
    double mises = Math.sqrt(along * along - along * across + across * across);
    double root = Math.sqrt(2.5 / 3) * (mises + sum) - sum / 10;
    double xx = (along - 0.25 * across) / 3;
    double yy = (across - 0.25 * along) / 3;
    Material thin = material(Hypothesis.PLANE_STRESS, Split.STAR_CONVEX);
    Material solid = material(Hypothesis.SOLID, Split.STAR_CONVEX);
    assertEquals(root * root / 6, thin.tension(new double[] {xx, yy, 0}), 1e-14);
    assertEquals(root * root / 6, solid.tension(new double[] {xx, yy, -sum / 12, 0, 0, 0}), 1e-14);
  }

  @ParameterizedTest
  @EnumSource(Hypothesis.class)
  void starConvexCrackOpensAndSlidesFreelyAndClosesAgain(Hypothesis hypothesis) {
    Material material = material(hypothesis, Split.STAR_CONVEX);
    int size = material.components();
    double[] strain = new double[size];
    strain[size - 1] = 0.7;
    strain[0] = 1;
    assertEquals(0, energy(material, strain, 1), 1e-8);
    strain[0] = -1;
    double closed = 0.99 * 3 / (hypothesis == Hypothesis.PLANE_STRESS ? 0.5625 : 0.25);
    assertEquals(closed / 2, energy(material, strain, 1), 1e-8);
    assertEquals(closed, material.waveModulus(), 1e-13);

    double[] first = new double[size * size];
    double[] second = new double[size * size];
    material.respond(strain, 0.3, new double[size], first);
    strain[1] = 0.123;
    material.respond(strain, 0.3, new double[size], second);
    assertArrayEquals(first, second);
  }

  @ParameterizedTest
  @CsvSource({
    "STAR_CONVEX, beta, 0, takes no beta",
    "SPECTRAL, strength_ratio, 10, takes no strength_ratio",
    "STAR_CONVEX, strength_ratio, 0.9, convex"
  })
  void refusesWhatDoesNotCombine(Split split, String key, double value, String words) {
    Map<String, Double> values = new HashMap<>(material(Hypothesis.SOLID, split).values());
    values.put(key, value);
    ParameterException e =
        assertThrows(
            ParameterException.class, () -> Material.of(LAW, Hypothesis.SOLID, split, values));
    assertEquals(key, e.parameter());
    assertTrue(e.getMessage().contains(words), e.getMessage());
  }

  static void checkDerivatives(Material material, double[] strain, double damage) {
    double h = 1e-6;
    int size = strain.length;
    double[] stress = new double[size];
    double[] tangent = new double[size * size];
    material.respond(strain, damage, stress, tangent);
    for (int j = 0; j < size; j++) {
      double[] ahead = strain.clone();
      double[] behind = strain.clone();
      ahead[j] += h;
      behind[j] -= h;
      double[] stressAhead = new double[size];
      double[] stressBehind = new double[size];
      double rise =
          material.respond(ahead, damage, stressAhead, new double[size * size])
              - material.respond(behind, damage, stressBehind, new double[size * size]);
      assertEquals(rise / (2 * h), stress[j], 1e-8);
      for (int i = 0; i < size; i++) {
        assertEquals((stressAhead[i] - stressBehind[i]) / (2 * h), tangent[size * i + j], 1e-7);
      }
    }
  }

  static double energy(Material material, double[] strain, double damage) {
    return material.respond(strain, damage, new double[6], new double[36]);
  }

  private static double positivePart(double... principal) {
    double trace = Math.max(Arrays.stream(principal).sum(), 0);
    return 1.2 * Arrays.stream(principal).filter(x -> x > 0).map(x -> x * x).sum()
        + 0.6 * trace * trace;
  }

  /** Returns a diagonal strain, reflected in the plane normal to n. */
  static double[] reflected(double[] n, double... principal) {
    double square = Arrays.stream(n).map(x -> x * x).sum();
    int[][] pairs = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {1, 2}, {0, 2}};
    double[] strain = new double[6];
    for (int c = 0; c < 6; c++) {
      int i = pairs[c][0];
      int j = pairs[c][1];
      for (int k = 0; k < 3; k++) {
        double qi = (i == k ? 1 : 0) - 2 * n[i] * n[k] / square;
        double qj = (j == k ? 1 : 0) - 2 * n[j] * n[k] / square;
        strain[c] += (i == j ? 1 : 2) * qi * qj * principal[k];
      }
    }
    return strain;
  }

  private static Material material(Hypothesis hypothesis, Split split) {
    Map<String, Double> values =
        new HashMap<>(Map.of("young", 3.0, "poisson", 0.25, "length", 0.5, "Yc", 1.0));
    if (split == Split.SPECTRAL) {
      values.put("beta", 0.0);
    }
    return Material.of(LAW, hypothesis, split, values);
  }
}
