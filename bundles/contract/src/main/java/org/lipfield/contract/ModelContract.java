package org.lipfield.contract;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lipfield.api.law.Curve;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.law.Material;
import org.lipfield.api.law.Parameter;
import org.lipfield.api.law.ParameterException;
import org.lipfield.api.law.Softening;
import org.lipfield.api.model.ConstitutiveModel;
import org.lipfield.api.model.MaterialModel;
import org.lipfield.api.model.MaterialPoint;

/**
 * The tests that a {@link ConstitutiveModel} must pass. Extend it in a JUnit Jupiter test.
 *
 * <p>Under every hypothesis, stress must be the derivative of the energy, the tangent that of the
 * stress, and the potential convex in damage. Many threads must get the same answers.
 */
public abstract class ModelContract {
  private static final int PATHS = 40;

  /** Keys that stand beside a model's parameters in a case file. */
  private static final Set<String> RESERVED =
      Set.of(
          "law",
          "model",
          "split",
          "strength_ratio",
          "mesh_correction",
          "density",
          "expansion",
          "on",
          "where",
          "name",
          "damage");

  private static final DamageLaw LAW =
      new DamageLaw() {
        @Override
        public List<Parameter> parameters() {
          return List.of();
        }

        @Override
        public Softening soften(Map<String, Double> values) {
          return new Softening(Curve.polynomial(1, -2, 1), Curve.polynomial(0, 2, 3));
        }
      };

  /** Creates the tests. */
  protected ModelContract() {}

  /** Returns the model to test. */
  protected abstract ConstitutiveModel model();

  /** Returns sets of the model's own parameters. Override this for those that have no default. */
  protected List<Map<String, Double>> examples() {
    return List.of(Map.of());
  }

  /**
   * Returns the material that the model is given. By default it has {@code young = 210000}, {@code
   * poisson = 0.3}, {@code length = 0.1}, {@code Gc = 2.7}, g = (1 − d)² and h = 2d + 3d².
   */
  protected Material material(Hypothesis hypothesis) {
    return Material.of(
        LAW, hypothesis, Map.of("young", 210_000.0, "poisson", 0.3, "length", 0.1, "Gc", 2.7));
  }

  @Test
  void declaresParametersThatACaseFileCanHold() {
    Set<String> taken = new HashSet<>(RESERVED);
    Material.parameters(LAW).forEach(parameter -> taken.add(parameter.name()));
    for (Parameter parameter : model().parameters()) {
      String name = parameter.name();
      assertTrue(taken.add(name), "the name " + name + " is taken; give the parameter another");
      assertTrue(name.matches("[A-Za-z0-9_-]+"), "the name '" + name + "' is no bare TOML key");
    }
  }

  @Test
  void agreesWithFiniteDifferencesAndIsConvexInDamage() {
    for (MaterialModel made : made()) {
      try {
        made.check(PATHS);
      } catch (ParameterException e) {
        fail(
            "with %s under %s, %s"
                .formatted(made.values(), made.material().hypothesis(), e.getMessage()));
      }
    }
  }

  @Test
  void keepsSomeStiffnessAtRestAndWhenBroken() {
    for (MaterialModel made : made()) {
      for (int damage = 0; damage <= 1; damage++) {
        MaterialPoint point = made.newPoint();
        point.damage = damage;
        made.respond(point);
        for (int k = 0; k < point.tangent.length; k += point.strain.length + 1) {
          assertTrue(
              point.tangent[k] > 0,
              "at no strain and the damage %s the tangent is not positive. Scale it by Material.degradation, which is never 0"
                  .formatted(damage));
        }
      }
    }
  }

  @Test
  void givesTheSameAnswersOnSeveralThreads() throws InterruptedException {
    for (MaterialModel shared : made()) {
      Threads.requireSameTogether(
          number -> path(shared, number),
          "Keep history and scratch arrays in the point, not in the behaviour");
    }
  }

  private List<MaterialModel> made() {
    assertFalse(examples().isEmpty(), "examples() must return at least one set of parameters");
    return Stream.of(Hypothesis.values())
        .flatMap(
            hypothesis ->
                examples().stream()
                    .map(values -> MaterialModel.of(model(), material(hypothesis), values)))
        .toList();
  }

  /** Returns the stresses and driving energies along a seeded path. */
  private static double[] path(MaterialModel model, int seed) {
    Random random = new Random(seed);
    double onset = Math.sqrt(model.material().yc() / model.material().waveModulus());
    MaterialPoint point = model.newPoint();
    DoubleStream.Builder answers = DoubleStream.builder();
    for (int step = 0; step < 500; step++) {
      Arrays.setAll(point.strain, k -> onset * random.nextGaussian());
      point.damage = random.nextDouble();
      model.respond(point);
      Stream.of(point.stress, point.driving).flatMapToDouble(Arrays::stream).forEach(answers);
    }
    return answers.build().toArray();
  }
}
