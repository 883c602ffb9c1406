package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lipfield.simulation.Cases.SLIT;
import static org.lipfield.simulation.Cases.TEARING;
import static org.lipfield.simulation.Cases.assertRefused;
import static org.lipfield.simulation.Trial.boundary;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.law.Material;
import org.lipfield.api.law.Parameter;
import org.lipfield.api.model.Behaviour;
import org.lipfield.api.model.ConstitutiveModel;
import org.lipfield.api.model.MaterialModel;
import org.lipfield.api.model.MaterialPoint;
import org.lipfield.laws.ExponentialSofteningLaw;

/** The Rankine split in whole runs, with each kind of law, load and model. */
class RankineRunTest {
  private static final String RANKINE = "material.split=rankine";

  private static final String MATERIAL =
      """
      [material]
      young = 1000.0
      poisson = 0.25
      length = 1.0
      Gc = 0.01
      split = "rankine"
      """;

  private static final String SOFTENING = MATERIAL + "law = \"linear-softening\"\nsigma_c = 1.0\n";

  /** They leave the stress of {@link #SQUARE} uniform. */
  private static final String ROLLERS =
      boundary("left", "x = 0", "ux = 0") + boundary("bottom", "y = 0", "uy = 0");

  private static final Grid SQUARE = Grid.of(2, 2, 0.5).ofQuads(true);

  @TempDir Path folder;

  /** The case's elastic material, written as a plugin must write it: for a solid. */
  private record Plugged() implements ConstitutiveModel {
    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public Behaviour behaviour(Material material, Map<String, Double> values) {
      Behaviour elastic = MaterialModel.ELASTIC.behaviour(material, values);
      return new Behaviour() {
        @Override
        public void respond(MaterialPoint point) {
          elastic.respond(point);
        }
      };
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"plane-stress", "plane-strain", "axisymmetric"})
  void damageStartsAtTheStrengthOfEachLaw(String hypothesis) throws IOException {
    Wiring wiring = new Wiring();
    wiring.simulation.addLaw(new ExponentialSofteningLaw(), Wiring.named("exponential-softening"));
    Path file = SQUARE.write(folder, SOFTENING + toOnset());
    for (String law : List.of("linear-softening", "exponential-softening", "cohesive")) {
      Trial run = Trial.of(wiring, file, "mesh.hypothesis=" + hypothesis, "material.law=" + law);

      assertEquals(1, run.steps().get(0).stress()[1], 1e-6, law);
      assertEquals(0, run.column("max_damage")[0], 1e-6, law);
      assertTrue(run.last("max_damage") > 1e-4, law);
    }
  }

  /** Damage starts when σ² / 2M = Yc, with M = E / (1 − ν²) and Gc = 2 l Yc ∫ h. */
  @Test
  void damageStartsWhereTheEnergyOfThePapersLawsSays() throws IOException {
    Path file = SQUARE.write(folder, "hypothesis = \"plane-stress\"\n" + MATERIAL + toOnset());
    Map.of("linear", 0.01 / 2, "quadratic", 0.01 / 4)
        .forEach(
            (law, yc) ->
                assertEquals(
                    Math.sqrt(2 * yc * 1000 / (1 - 0.25 * 0.25)),
                    Trial.of(file, "material.law=" + law).steps().get(0).stress()[1],
                    1e-5));
  }

  /** Between walls, a plane-strain body has the stress −E α ΔT / (1 − ν) along y and z. */
  @Test
  void coldCracksABodyBetweenWallsAndHeatDoesNot() throws IOException {
    String toml =
        SOFTENING
            + "expansion = 7.5e-4\n[loading]\ntemperature = -1.0\nsteps = [1, 1, 1]\n"
            + "to = [-5.0, 0.9, 1.1]\n"
            + ROLLERS
            + boundary("top", "y = 1", "uy = 0");
    Trial run = Trial.of(SQUARE.write(folder, toml));

    assertEquals(-5, run.column("top.fy")[0], 1e-6);
    assertEquals(0.9, run.column("top.fy")[1], 1e-6);
    assertEquals(0, run.column("max_damage")[1]);
    assertTrue(run.last("max_damage") > 0 && run.last("top.fy") < 1.01);
  }

  /** A pulse of compression crosses the bar unharmed, and breaks it once it is back as tension. */
  @Test
  void pulseSpallsABarOnlyOnItsWayBack() throws IOException {
    String toml =
        SOFTENING.replace("poisson = 0.25", "poisson = 0.0")
            + "density = 1000.0\n[dynamics]\nduration = 36.0\nsteps = 2\n"
            + boundary("left", "x = 0", "pressure = \"4 * sin(pi * min(time / 10, 1))^2\"");
    Trial run = Trial.of(Grid.of(80, 1, 0.25).ofQuads(true).write(folder, toml));

    assertEquals(0, run.column("max_damage")[0]);
    assertTrue(run.last("max_damage") > 0.95);
    assertEquals(0, run.imbalance(), 0.02);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plane-stress", "plane-strain", "axisymmetric"})
  void pluginsModelCracksAsTheElasticOneDoes(String hypothesis) throws IOException {
    Wiring wiring = new Wiring();
    wiring.simulation.addModel(new Plugged(), Wiring.named("mine"));
    Path file =
        SLIT.write(
            folder,
            "hypothesis = \"%s\"\n".formatted(hypothesis)
                + TEARING.replace("to = 3.0\nsteps = 6", "to = 1.5\nsteps = 3")
                + "[solver]\ntolerance = 1e-5");
    Trial own = Trial.of(file, RANKINE);
    Trial plugged = Trial.of(wiring, file, RANKINE, "material.model=mine");

    assertTrue(own.last("max_damage") > 0.5);
    assertArrayEquals(own.column("top.fy"), plugged.column("top.fy"), 1e-3);
  }

  @Test
  void plasticityRefusesIt() throws IOException {
    Path file = SLIT.write(folder, TEARING);

    assertRefused(
        () -> new Wiring().load(file, RANKINE, "material.model=plastic", "material.yield_stress=2"),
        "plastic",
        "split");
  }

  @Test
  void softeningLawAtTheDefaultToleranceIsAsGoodAsATightRun() throws IOException {
    String toml =
        SOFTENING.replace("Gc = 0.01", "Gc = 0.1")
            + "[loading]\nto = 0.04\nsteps = 10\n"
            + boundary("bottom", "y = 0", "ux = 0; uy = 0")
            + boundary("top", "x = [0, 2], y = 8", "rigid = true; ux = 0; uy = 1");
    Path file = Grid.of(16, 16, 0.5).ofQuads(true).withSlit(4).write(folder, toml);
    double[] tight = Trial.of(file, "solver.tolerance=1e-5").column("top.fy");
    double peak = Arrays.stream(tight).max().orElseThrow();

    assertTrue(tight[tight.length - 1] < peak, Arrays.toString(tight));
    assertArrayEquals(tight, Trial.of(file).column("top.fy"), 0.005 * peak);
  }

  /** The first step of dissipation control ends where damage starts. */
  private static String toOnset() {
    return "[loading]\ncontrol = \"dissipation\"\nincrement = 1e-4\nto = 1.0\nsteps = 2\n"
        + ROLLERS
        + boundary("top", "y = 1", "uy = 1");
  }
}
