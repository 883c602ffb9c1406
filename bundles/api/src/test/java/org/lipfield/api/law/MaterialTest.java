package org.lipfield.api.law;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lipfield.api.law.SplitTest.checkDerivatives;
import static org.lipfield.api.law.SplitTest.energy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.damage.Potential;

class MaterialTest {
  private static final DamageLaw LAW = law(Curve.polynomial(0, 2, 3));

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.4, 1})
  void stressAndTangentAreDerivativesOfTheEnergy(double beta) {
    Material material = material(Map.of("Yc", 1.0, "beta", beta));
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      checkDerivatives(material, random.doubles(3, -1, 1).toArray(), random.nextDouble());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.3, 0.3})
  void tangentIsExactAtEqualEigenvalues(double strain) {
    checkDerivatives(
        material(Map.of("Yc", 1.0, "beta", 0.0)), new double[] {strain, strain, 0}, 0.6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.4, 1})
  void potentialIsEnergyPlusDissipationAndHasItsDerivatives(double beta) {
    Material material = material(Map.of("Yc", 0.7, "beta", beta));
    Random random = new Random(2);
    double h = 1e-6;
    for (int trial = 0; trial < 100; trial++) {
      double[] strain = random.doubles(3, -1, 1).toArray();
      double d = random.nextDouble(0.01, 0.99);
      Potential f = material.potential(strain);
      double energy = material.respond(strain, d, new double[3], new double[9]);
      assertEquals(energy + material.dissipation(d), f.value(0, d), 1e-12);
      assertEquals((f.value(0, d + h) - f.value(0, d - h)) / (2 * h), f.slope(0, d), 1e-7);
      assertEquals((f.slope(0, d + h) - f.slope(0, d - h)) / (2 * h), f.curvature(0, d), 1e-7);
    }
  }

  @Test
  void brokenMaterialKeepsItsStiffnessInCompressionWhenBetaIsZero() {
    Material material = material(Map.of("Yc", 1.0, "beta", 0.0));
    double[] squeezed = {-0.2, -0.1, 0.05};
    assertEquals(energy(material, squeezed, 0), energy(material, squeezed, 1), 1e-15);
    assertEquals(0, energy(material, new double[] {0.2, 0.1, 0.05}, 1), 1e-9);
  }

  @Test
  void transverseComponentsFollowHookesLaw() {
    double[] strain = {0.3, -0.1, 0.2};
    double[] stress = new double[3];
    Material thick = material(Map.of("Yc", 1.0));
    thick.respond(strain, 0.5, stress, new double[9]);
    assertEquals(0.25 * (stress[0] + stress[1]), thick.transverseStress(strain, 0.5), 1e-14);
    assertEquals(0, thick.transverseStrain(strain));

    Material thin = Material.of(LAW, Hypothesis.PLANE_STRESS, thick.values());
    thin.respond(strain, 0, stress, new double[9]);
    assertEquals((stress[0] - 0.25 * stress[1]) / 3, strain[0], 1e-14);
    assertEquals(-0.25 * (stress[0] + stress[1]) / 3, thin.transverseStrain(strain), 1e-14);
    assertEquals(0, thin.transverseStress(strain, 0));
  }

  @Test
  void calibratesFromAnyMeasureOfToughness() {
    assertEquals(4 * 2 * 0.5, material(Map.of("Yc", 2.0)).gc(), 1e-12);
    assertEquals(2, material(Map.of("Gc", 4.0)).yc(), 1e-12);
    assertEquals(36 * (1 - 0.0625) / 3, material(Map.of("KIc", 6.0)).gc(), 1e-12);
    assertEquals(
        Math.sqrt(2 * 2 * 3 / (1 - 0.0625)), material(Map.of("Yc", 2.0)).onsetStress(), 1e-12);
  }

  @Test
  void namesTheParameterAtFault() {
    assertEquals("Gc", refusal(Map.of()).parameter());
    assertEquals("Gc", refusal(Map.of("Yc", 1.0, "Gc", 1.0)).parameter());
    assertEquals("yc", refusal(Map.of("yc", 1.0)).parameter());
    assertEquals("beta", refusal(Map.of("Yc", 1.0, "beta", 1.5)).parameter());
    assertEquals("Yc", refusal(Map.of("Yc", Double.NaN)).parameter());
  }

  @Test
  void refusesALawThatIsNotConvex() {
    Map<String, Double> values = material(Map.of("Yc", 1.0)).values();
    DamageLaw concave = law(Curve.polynomial(0, 2, -1));
    ParameterException e =
        assertThrows(
            ParameterException.class, () -> Material.of(concave, Hypothesis.PLANE_STRAIN, values));
    assertTrue(e.getMessage().contains("h is not convex"), e.getMessage());
  }

  private static ParameterException refusal(Map<String, Double> more) {
    return assertThrows(ParameterException.class, () -> material(more));
  }

  private static Material material(Map<String, Double> more) {
    Map<String, Double> values =
        new HashMap<>(Map.of("young", 3.0, "poisson", 0.25, "length", 0.5));
    values.putAll(more);
    return Material.of(LAW, Hypothesis.PLANE_STRAIN, values);
  }

  private static DamageLaw law(Curve dissipation) {
    return new DamageLaw() {
      @Override
      public List<Parameter> parameters() {
        return List.of();
      }

      @Override
      public Softening soften(Map<String, Double> values) {
        return new Softening(Curve.polynomial(1, -2, 1, 0.1, -0.1), dissipation);
      }
    };
  }
}
