package org.lipfield.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lipfield.api.law.Curve;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.law.Material;
import org.lipfield.api.law.Parameter;
import org.lipfield.api.law.ParameterException;
import org.lipfield.api.law.Softening;

/**
 * The tests that a {@link DamageLaw} must pass. Extend it in a JUnit Jupiter test.
 *
 * <p>The curves must have the shape that {@link Softening} asks for, and derivatives that agree
 * with finite differences. Any other value of a parameter must give such a shape too, or be refused
 * by name.
 */
public abstract class LawContract {
  private static final Map<String, Double> STEEL =
      Map.of("young", 210_000.0, "poisson", 0.3, "length", 0.1, "Gc", 2.7);
  private static final Set<String> TOUGHNESS = Set.of("Yc", "Gc", "KIc");

  /** Keys that stand beside a law's parameters in a case file. */
  private static final Set<String> RESERVED = Set.of("law", "on", "where", "name", "damage");

  private static final double[] FACTORS = {-1, 0, 0.01, 0.5, 2, 5, 100, 1e4};

  /** Creates the tests. */
  protected LawContract() {}

  /** Returns the law to test. */
  protected abstract DamageLaw law();

  /**
   * Returns sets of parameters that the law accepts. Each is laid over {@code young = 210000},
   * {@code poisson = 0.3}, {@code length = 0.1} and {@code Gc = 2.7}. Override this to give
   * parameters that have no default, and to try the ends of their ranges.
   */
  protected List<Map<String, Double>> examples() {
    return List.of(Map.of());
  }

  @Test
  void declaresParametersThatACaseFileCanHold() {
    Set<String> taken = new HashSet<>(RESERVED);
    for (Parameter parameter : Material.parameters(law())) {
      String name = parameter.name();
      assertTrue(taken.add(name), "the name " + name + " is taken; give the parameter another");
      assertTrue(
          name.matches("[A-Za-z0-9_-]+"),
          "the name '" + name + "' is no bare TOML key; use ASCII letters, digits, _ and -");
      assertFalse(parameter.description().isBlank(), name + " has no description for messages");
    }
  }

  @Test
  void hasConvexCurvesAndDefaultsWithinTheirRanges() {
    for (Map<String, Double> example : completeExamples()) {
      // A default is checked against its range only when it is given.
      accepted(accepted(example).values());
    }
  }

  @Test
  void hasTheDerivativesThatFiniteDifferencesGive() {
    for (Map<String, Double> example : completeExamples()) {
      // A material compares the derivatives wherever the differences settle.
      accepted(example);
      Softening softening = soften(law(), example);
      requireFiniteEnds("with " + example + ", g", softening.degradation());
      requireFiniteEnds("with " + example + ", h", softening.dissipation());
    }
  }

  @Test
  void refusesByNameWhatItCannotTake() {
    for (Map<String, Double> example : completeExamples()) {
      Map<String, Double> values = accepted(example).values();
      for (Map.Entry<String, Double> entry : values.entrySet()) {
        double size = entry.getValue() == 0 ? 1 : entry.getValue();
        for (double factor : FACTORS) {
          requireAcceptedOrRefusedByName(overlay(values, Map.of(entry.getKey(), factor * size)));
        }
      }
    }
  }

  @Test
  void takesOrRefusesEachMeasureOfToughness() {
    for (Map<String, Double> example : completeExamples()) {
      Material material = accepted(example);
      double intensity = Math.sqrt(material.gc() * example.getOrDefault("young", 0.0));
      Map.of("Yc", material.yc(), "Gc", material.gc(), "KIc", intensity)
          .forEach(
              (name, value) ->
                  requireAcceptedOrRefusedByName(overlay(example, Map.of(name, value))));
    }
  }

  /** Regions of one body share a law, each with parameters of its own. */
  @Test
  void keepsTheCurvesOfMaterialsApart() {
    DamageLaw law = law();
    List<Map<String, Double>> examples = completeExamples();
    List<Softening> together = examples.stream().map(example -> soften(law, example)).toList();
    List<double[]> samples = together.stream().map(LawContract::samples).toList();
    for (int k = 0; k < examples.size(); k++) {
      assertArrayEquals(
          samples(soften(law, examples.get(k))),
          samples.get(k),
          "a later call to soften changed earlier curves. Keep parameters in the curves");
    }
  }

  @Test
  void givesTheSameValuesOnSeveralThreads() throws InterruptedException {
    for (Map<String, Double> example : completeExamples()) {
      Softening shared = soften(law(), example);
      Threads.requireSameTogether(number -> samples(shared), "Make the curves immutable");
    }
  }

  private static void requireFiniteEnds(String name, Curve curve) {
    for (int d = 0; d <= 1; d++) {
      assertTrue(Double.isFinite(curve.slope(d)), name + ".slope(" + d + ") is not finite");
      assertTrue(Double.isFinite(curve.curvature(d)), name + ".curvature(" + d + ") is not finite");
    }
  }

  private void requireAcceptedOrRefusedByName(Map<String, Double> values) {
    try {
      Material.of(law(), Hypothesis.PLANE_STRAIN, values);
    } catch (ParameterException e) {
      if (Material.parameters(law()).stream().noneMatch(p -> p.name().equals(e.parameter()))) {
        fail(
            ("%s is refused with no parameter to correct: %s. Narrow a parameter's range, or throw"
                    + " a ParameterException that names it and its largest value")
                .formatted(values, e.problem()));
      }
    } catch (RuntimeException e) {
      fail("with %s, the law threw %s. Refuse with a ParameterException".formatted(values, e), e);
    }
  }

  private Material accepted(Map<String, Double> values) {
    try {
      return Material.of(law(), Hypothesis.PLANE_STRAIN, values);
    } catch (ParameterException e) {
      return fail(
          "%s is refused: %s Correct the law, or examples()".formatted(values, e.getMessage()), e);
    }
  }

  /** Returns the curves that a material gets from the law. */
  private static Softening soften(DamageLaw law, Map<String, Double> example) {
    List<Softening> given = new ArrayList<>();
    DamageLaw recording =
        new DamageLaw() {
          @Override
          public List<Parameter> parameters() {
            return law.parameters();
          }

          @Override
          public Softening soften(Map<String, Double> values) {
            given.add(law.soften(values));
            return given.get(0);
          }
        };
    Material.of(recording, Hypothesis.PLANE_STRAIN, example);
    return given.get(0);
  }

  private List<Map<String, Double>> completeExamples() {
    assertFalse(examples().isEmpty(), "examples() must return at least one set of parameters");
    return examples().stream().map(example -> overlay(STEEL, example)).toList();
  }

  /** Replaces values. One measure of toughness replaces any other. */
  private static Map<String, Double> overlay(
      Map<String, Double> base, Map<String, Double> changes) {
    Map<String, Double> values = new TreeMap<>(base);
    if (!Collections.disjoint(changes.keySet(), TOUGHNESS)) {
      values.keySet().removeAll(TOUGHNESS);
    }
    values.putAll(changes);
    return values;
  }

  private static double[] samples(Softening softening) {
    return Stream.of(softening.degradation(), softening.dissipation())
        .flatMapToDouble(
            curve ->
                new Random(1)
                    .doubles(10_000)
                    .map(d -> curve.value(d) + curve.slope(d) + curve.curvature(d)))
        .toArray();
  }
}
