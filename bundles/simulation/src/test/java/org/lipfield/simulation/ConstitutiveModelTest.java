package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lipfield.simulation.Cases.BAR;
import static org.lipfield.simulation.Cases.SLIT;
import static org.lipfield.simulation.Cases.TEARING;
import static org.lipfield.simulation.Cases.TENSION;
import static org.lipfield.simulation.Cases.assertRefused;
import static org.lipfield.simulation.Cases.assertSays;
import static org.lipfield.simulation.Trial.boundary;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.law.Material;
import org.lipfield.api.law.Parameter;
import org.lipfield.api.model.Behaviour;
import org.lipfield.api.model.ConstitutiveModel;
import org.lipfield.api.model.MaterialModel;
import org.lipfield.api.model.MaterialPoint;
import org.lipfield.api.model.StateVariable;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.Monitor;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.RunOptions;
import org.lipfield.api.simulation.Step;

/** Whole materials in a run: their state, their faults and their swaps. */
class ConstitutiveModelTest {
  private static final String[] PLASTIC = {
    "material.model=plastic", "material.yield_stress=2", "material.hardening=25", "loading.steps=4"
  };

  private static final String IGNORED = "is ignored, since its name \"elastic\"";

  @TempDir Path folder;
  private final Wiring wiring = new Wiring();

  /**
   * The case's elastic material as a solid, which counts the steps in its state and may be spoilt.
   */
  private record Counting(String name, Consumer<MaterialPoint> fault) implements ConstitutiveModel {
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
          point.state[0]++;
          fault.accept(point);
        }

        @Override
        public List<StateVariable> state() {
          return List.of(new StateVariable(name, 1));
        }
      };
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"plane-strain", "plane-stress", "axisymmetric"})
  void modelOfASolidCracksAsTheElasticOneDoes(String hypothesis) throws IOException {
    wiring.simulation.addModel(new Counting("count", point -> {}), Wiring.named("mine"));
    Path file = SLIT.write(folder, TEARING.replace("to = 3.0\nsteps = 6", "to = 1.5\nsteps = 3"));
    Trial own = Trial.of(file, "mesh.hypothesis=" + hypothesis, "solver.tolerance=1e-5");
    Trial plugged =
        Trial.of(
            wiring,
            file,
            "mesh.hypothesis=" + hypothesis,
            "solver.tolerance=1e-5",
            "material.model=mine");

    assertTrue(own.last("max_damage") > 0.5);
    assertArrayEquals(own.column("top.fy"), plugged.column("top.fy"), 1e-3);
    assertArrayEquals(own.lastStep().stress(), plugged.lastStep().stress(), 1e-2);
    assertEquals(3, plugged.lastStep().elementFields().get("count")[0]);
  }

  @Test
  void noPluginReplacesTheElasticModel() throws IOException {
    Path file = BAR.write(folder, TENSION);
    wiring.simulation.addModel(
        new Counting("count", point -> point.stress[0] = Double.NaN),
        Map.of("lipfield.name", "elastic", "service.ranking", 1000));

    Trial own = Trial.of(file);
    Trial plugged = Trial.of(wiring, file);

    assertArrayEquals(own.lastStep().stress(), plugged.lastStep().stress());
    assertEquals(List.of(), own.warnings(IGNORED));
    assertEquals(1, plugged.warnings(IGNORED).size());
    assertSays(plugged.warnings(IGNORED).get(0), Counting.class.getName(), "another lipfield.name");
    assertSays(plugged.analysis().warnings().toString(), IGNORED);
    assertEquals(List.of(), Trial.of(wiring, file, PLASTIC).warnings(IGNORED));
  }

  @Test
  void pluginNamedElasticThatArrivesInARunIsToldOfOnce() throws IOException {
    Path file = BAR.write(folder, TENSION);
    Path out = folder.resolve("out");
    Counting late = new Counting("count", point -> {});
    Script script =
        new Script()
            .after(1, () -> wiring.simulation.addModel(late, Wiring.named("elastic")))
            .stopAfter(3);
    Outcome stopped = wiring.load(file, "loading.steps=5").run(script.into(out));
    Outcome resumed =
        wiring
            .load(file, "loading.steps=5")
            .run(RunOptions.into(out).withExisting(RunOptions.Existing.RESUME));

    assertEquals(1, script.warnings.size());
    assertSays(script.warnings.get(0), IGNORED);
    assertEquals(script.warnings, stopped.warnings());
    assertEquals(script.warnings, Cases.completed(resumed).warnings());
    assertEquals(Map.of(), resumed.swaps());
  }

  @Test
  void stateIsRolledBackWhenAStepIsCut() throws IOException {
    wiring.simulation.addModel(new Counting("count", point -> {}), Wiring.named("mine"));
    Trial run =
        Trial.of(
            wiring,
            SLIT.write(folder, TEARING),
            "material.model=mine",
            "loading.to=0.9",
            "loading.steps=1",
            "solver.max_iterations=5",
            "solver.max_cuts=8");

    // Of n parts, each takes 1 to 5 iterations, and so do the n − 1 attempts that fail, in full.
    double parts = run.lastStep().elementFields().get("count")[0];
    assertTrue(parts > 4);
    assertTrue(6 * parts - 5 <= run.last("iterations") && run.last("iterations") <= 10 * parts - 5);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8})
  void solidHardensAsTheClosedFormSays(int corners) throws IOException {
    String rollers =
        boundary("x0", "x = 0", "ux = 0")
            + boundary("y0", "y = 0", "uy = 0")
            + boundary("z0", "z = 0", "uz = 0");
    String toml =
        TENSION.substring(0, TENSION.indexOf("[["))
            + rollers
            + boundary("top", "z = 2", "uz = 0.2");
    Trial run =
        Trial.of(new Block(new int[] {2, 2, 2}, 1, corners, 0.2).write(folder, toml), PLASTIC);

    double p = (0.1 - 0.02) / 1.25;
    assertEquals(4 * (2 + 25 * p), run.last("top.fz"), 1e-6);
    assertEquals(8 * (2 + 25 * p / 2) * p, run.last("plastic_work"), 1e-6);
    assertEquals(p, run.lastStep().elementFields().get("plastic_strain")[2], 1e-8);
    assertSays(run.warnings("lock").get(0), "plastic flow");
  }

  @Test
  void plasticRegionBesideAnElasticOneKeepsItsResidualStressAfterHeat() throws IOException {
    String region = "[[region]]\non = \"east\"\nmodel = \"plastic\"\nyield_stress = 2.0\n";
    Path file =
        BAR.ofQuads(true)
            .write(folder, TENSION.replace("0.1", "0.0").replace("0.25", "0.0") + region);
    Trial run =
        Trial.of(
            file,
            "mesh.hypothesis=plane-stress",
            "material.expansion=1e-3",
            "loading.temperature=25",
            "loading.to=[1, 0]",
            "loading.steps=[2, 2]");

    // Where the two meet, the elastic half restrains the flow a little.
    assertEquals(-2, run.column("right.fx")[1], 0.02);
    assertEquals(0.5, run.last("right.fx"), 0.02);
  }

  @Test
  void plasticBodyThatIsFreeToExpandHasNoStress() throws IOException {
    Path file = BAR.write(folder, TENSION.replace("ux = 0.1", ""));
    Trial run =
        Trial.of(
            file,
            PLASTIC[0],
            PLASTIC[1],
            PLASTIC[3],
            "mesh.hypothesis=plane-stress",
            "material.expansion=1e-3",
            "loading.temperature=37");

    assertEquals(0.074, run.last("right.ux"), 1e-12);
    assertEquals(List.of(), run.outcome().warnings());
  }

  @Test
  void ductileTearResumes() throws IOException {
    Path file = SLIT.ofQuads(true).write(folder, TEARING);
    Trial.assertResumes(
        file,
        3,
        "material.model=plastic",
        "material.yield_stress=0.5",
        "material.hardening=0.1",
        "mesh.integration=b-bar");
  }

  @Test
  void modelThatFailsEndsTheRunWithItsNameAndElement() throws IOException {
    List<Consumer<MaterialPoint>> faults =
        List.of(
            point -> point.stress[0] = Double.NaN, point -> point.stress[-point.state.length] = 0);
    for (Consumer<MaterialPoint> fault : faults) {
      Wiring own = new Wiring();
      own.simulation.addModel(
          new Counting(
              "count", point -> Optional.of(point).filter(p -> p.state[0] == 9).ifPresent(fault)),
          Wiring.named("mine"));
      Outcome outcome =
          Trial.of(own, BAR.write(folder, TENSION), "material.model=mine", "loading.steps=10")
              .outcome();

      assertEquals(Outcome.Status.FAILED, outcome.status());
      assertSays(
          outcome.message(), "Step 9 failed: the model \"mine\"", "in element 1, near (0, 0)");
      assertEquals(8, outcome.history().size());
    }
  }

  @Test
  void wrongTangentIsRefusedBeforeAnySolve() throws IOException {
    wiring.simulation.addModel(
        new Counting("count", point -> point.tangent[21] *= 2), Wiring.named("mine"));
    Path file = BAR.write(folder, TENSION);
    assertRefused(
        () -> wiring.load(file, "material.model=mine"), "the model \"mine\" is unsound", "tangent");
    assertRefused(() -> wiring.load(file, "material.model=plastik"), "Did you mean \"plastic\"?");
    assertRefused(() -> wiring.load(file, "material.yield_stress=2"), "model = \"plastic\"");
    assertRefused(
        () -> wiring.load(file, PLASTIC[0], PLASTIC[1], "material.split=star-convex"),
        "has no split");
    assertRefused(
        () ->
            wiring.load(
                file, PLASTIC[0], PLASTIC[1], "loading.control=dissipation", "loading.increment=1"),
        "cannot follow the model");
  }

  @ParameterizedTest
  @CsvSource({"count, COMPLETED", "age, FAILED"})
  void updateMayNotChangeTheMeaningOfTheState(String name, Outcome.Status status)
      throws IOException {
    Counting first = new Counting("count", point -> {});
    wiring.simulation.addModel(first, Wiring.named("mine"));
    Monitor swap =
        new Monitor() {
          @Override
          public void converged(Step step, int steps) {
            if (step.history().size() == 1) {
              wiring.simulation.removeModel(first, Map.of());
              wiring.simulation.addModel(new Counting(name, point -> {}), Wiring.named("mine"));
            }
          }
        };
    Analysis analysis =
        wiring.load(BAR.write(folder, TENSION), "material.model=mine", "loading.steps=3");
    Outcome outcome = analysis.run(RunOptions.into(folder.resolve("out")).withMonitor(swap));

    assertEquals(status, outcome.status());
    assertSays(
        outcome.message() + outcome.swaps(),
        name.equals("age") ? "meaning of the state" : "mine was updated");
  }
}
