package org.lipfield.api.law;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lipfield.api.model.Behaviour;
import org.lipfield.api.model.ConstitutiveModel;
import org.lipfield.api.model.MaterialModel;
import org.lipfield.api.model.MaterialPoint;

/** The Rankine split, with E = 3. At ν = 1/4, λ = μ = 1.2. */
class RankineTest {
  private static final DamageLaw LAW =
      values -> new Softening(Curve.polynomial(1, -2, 1), Curve.polynomial(0, 2));

  @ParameterizedTest
  @EnumSource(Hypothesis.class)
  void stressAndTangentAreDerivativesOfAConvexEnergy(Hypothesis hypothesis) {
    Random random = new Random(1);
    for (double poisson : new double[] {-0.4, 0, 0.25, 0.4}) {
      Material own = material(hypothesis, poisson);
      for (Material material : List.of(own, own.withTransverseStrain(), own.asSolid())) {
        for (int trial = 0; trial < 60; trial++) {
          double[] a = random.doubles(material.components(), -1, 1).toArray();
          double[] b = random.doubles(material.components(), -1, 1).toArray();
          double d = trial % 3 == 0 ? 1 : random.nextDouble();
          SplitTest.checkDerivatives(material, a, d);
          double[] middle = new double[a.length];
          Arrays.setAll(middle, k -> (a[k] + b[k]) / 2);
          double chord = (SplitTest.energy(material, a, d) + SplitTest.energy(material, b, d)) / 2;
          assertTrue(SplitTest.energy(material, middle, d) <= chord + 1e-14);
        }
      }
    }
  }

  /** The least ψ(ε − η) over the cone, by descent on its generators, which needs no closed form. */
  @ParameterizedTest
  @CsvSource({"PLANE_STRAIN, 2", "SOLID, 3"})
  void whatIsLeftIsTheLeastEnergyOverAllOpenings(Hypothesis hypothesis, int n) {
    Material material = material(hypothesis, 0.25);
    Random random = new Random(2);
    for (int trial = 0; trial < 100; trial++) {
      double[] principal = random.doubles(n, -1, 1).toArray();
      double[] strain = Arrays.copyOf(principal, material.components());
      double d = random.nextDouble(0.3, 1);
      double cosine = 1 - Math.pow(d, 4) / 2;
      double g = (1 - d) * (1 - d);
      double sound = SplitTest.energy(material, strain, 0);
      double left = leastEnergy(principal, (1 - cosine) / (2 * cosine));
      assertEquals(g * sound + (1 - g) * left, SplitTest.energy(material, strain, d), 1e-9);
      assertEquals(sound - leastEnergy(principal, 0), material.tension(strain), 1e-9);
      assertEquals(leastEnergy(principal, 0), material.compression(strain), 1e-9);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0.5, -0.3", "0.5, -0.3, -0.3", "0.4, 0.4, 0.4", "0.5, 0.500000001, -0.6"})
  void isExactInAnyAxesWithEqualEigenvalues(double a, double b, double c) {
    Material material = material(Hypothesis.SOLID, 0.25);
    double[] aligned = {a, b, c, 0, 0, 0};
    Random random = new Random(3);
    for (int trial = 0; trial < 50; trial++) {
      double[] strain = SplitTest.reflected(random.doubles(3, -1, 1).toArray(), a, b, c);
      assertEquals(material.tension(aligned), material.tension(strain), 1e-13);
      assertEquals(
          SplitTest.energy(material, aligned, 0.6), SplitTest.energy(material, strain, 0.6), 1e-13);
      SplitTest.checkDerivatives(material, strain, 0.6);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "1, -1", "1, -10", "0, -1", "-1, -1"})
  void damageIsDrivenByTheGreatestStressAlone(double major, double minor) {
    double[] strain = {(major - minor / 4) / 3, (minor - major / 4) / 3, 0};
    double pull = Math.max(major, 0);
    assertEquals(
        pull * pull / (2 * 3.2), material(Hypothesis.PLANE_STRESS, 0.25).tension(strain), 1e-14);
    double[] solid = {strain[0], strain[1], -(major + minor) / 12, 0, 0, 0};
    assertEquals(pull * pull / (2 * 3.6), material(Hypothesis.SOLID, 0.25).tension(solid), 1e-14);
  }

  @ParameterizedTest
  @EnumSource(Hypothesis.class)
  void aCrackOpensFreelyUpToSixtyDegreesAskewAndClosesAsIfSound(Hypothesis hypothesis) {
    Material material = material(hypothesis, 0.25);
    assertEquals(0, SplitTest.energy(material, opening(material, 59), 1), 1e-8);
    assertTrue(SplitTest.energy(material, opening(material, 70), 1) > 1e-3);
    double[] squeezed = new double[material.components()];
    Arrays.fill(squeezed, 0, squeezed.length == 3 ? 2 : 3, -1);
    assertEquals(SplitTest.energy(material, squeezed, 0), SplitTest.energy(material, squeezed, 1));
  }

  /** A plugin's model is written for a solid, and is fitted to the plane by condensation. */
  @ParameterizedTest
  @EnumSource(Hypothesis.class)
  void aModelWrittenForASolidGivesTheAnswersOfTheHypothesis(Hypothesis hypothesis) {
    ConstitutiveModel plugin =
        new ConstitutiveModel() {
          @Override
          public List<Parameter> parameters() {
            return List.of();
          }

          @Override
          public Behaviour behaviour(Material solid, Map<String, Double> values) {
            assertEquals(6, solid.components());
            return MaterialModel.ELASTIC.behaviour(solid, values);
          }
        };
    Material material = material(hypothesis, 0.25);
    MaterialModel model = MaterialModel.of(plugin, material, Map.of());
    model.check(20);
    MaterialPoint point = model.newPoint();
    double[] stress = new double[point.stress.length];
    double[] tangent = new double[point.tangent.length];
    Random random = new Random(4);
    for (int trial = 0; trial < 100; trial++) {
      Arrays.setAll(point.strain, k -> random.nextDouble(-1, 1));
      point.damage = trial % 2 == 0 ? 1 : random.nextDouble();
      model.respond(point);
      material.respond(point.strain, point.damage, stress, tangent);
      assertArrayEquals(stress, point.stress, 1e-11);
      assertArrayEquals(tangent, point.tangent, 1e-11);
      assertEquals(material.tension(point.strain), point.driving[0], 1e-11);
      assertEquals(
          material.transverseStress(point.strain, point.damage),
          model.transverseStress(point),
          1e-11);
    }
  }

  @Test
  void noStrainGivesNoStressAndTheSoundTangent() {
    for (Hypothesis hypothesis : Hypothesis.values()) {
      Material material = material(hypothesis, 0.25);
      double[] none = new double[material.components()];
      double[] sound = new double[none.length * none.length];
      double[] broken = sound.clone();
      assertEquals(0, material.respond(none, 0, none.clone(), sound));
      assertEquals(0, material.respond(none, 1, none.clone(), broken));
      assertArrayEquals(sound, broken);
    }
  }

  /** Returns the strain of a layer normal to x, whose faces part at an angle to that normal. */
  private static double[] opening(Material material, double degrees) {
    double[] strain = new double[material.components()];
    strain[0] = Math.cos(Math.toRadians(degrees));
    strain[strain.length == 3 ? 2 : 3] = Math.sin(Math.toRadians(degrees));
    return strain;
  }

  private static double leastEnergy(double[] principal, double kappa) {
    int n = principal.length;
    double[] elastic = principal.clone();
    double[] opened = new double[n];
    for (int sweep = 0; sweep < 3000; sweep++) {
      int axis = sweep % n;
      double[] ray = new double[n];
      Arrays.setAll(ray, k -> (k == axis ? 1 : 0) - kappa / (1 + n * kappa));
      double move = Math.max(product(elastic, ray) / product(ray, ray), -opened[axis]);
      opened[axis] += move;
      Arrays.setAll(elastic, k -> elastic[k] - move * ray[k]);
    }
    return product(elastic, elastic) / 2;
  }

  private static double product(double[] a, double[] b) {
    double sum = 1.2 * Arrays.stream(a).sum() * Arrays.stream(b).sum();
    for (int k = 0; k < a.length; k++) {
      sum += 2.4 * a[k] * b[k];
    }
    return sum;
  }

  private static Material material(Hypothesis hypothesis, double poisson) {
    return Material.of(
        LAW,
        hypothesis,
        Split.RANKINE,
        Map.of("young", 3.0, "poisson", poisson, "length", 0.5, "Yc", 1.0));
  }
}
