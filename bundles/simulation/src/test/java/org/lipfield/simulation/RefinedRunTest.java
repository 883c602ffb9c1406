package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lipfield.simulation.Cases.assertRefused;
import static org.lipfield.simulation.Cases.assertSameRows;
import static org.lipfield.simulation.Cases.assertSays;
import static org.lipfield.simulation.Cases.completed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.Outcome.Status;
import org.lipfield.api.simulation.RunOptions;
import org.lipfield.api.simulation.RunOptions.Existing;
import org.lipfield.api.simulation.Step;
import org.lipfield.api.simulation.StepListener;

/** Stops, swaps and listeners in a run that refines. */
class RefinedRunTest {
  private static final Grid COARSE = Grid.of(4, 4, 0.25).withSlit(1);
  private static final String TEARING =
      "resolution = 3\n" + Cases.TEARING.replace("0.3", "0.2").replace("3.0", "1.8");

  @TempDir Path folder;
  private final Wiring wiring = new Wiring();
  private Path file;
  private Path out;

  @BeforeEach
  void writeCase() throws IOException {
    file = COARSE.write(folder, TEARING);
    out = folder.resolve("results");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "material.mesh_correction=true crack[1].points=[[0.25,0.5],[0.35,0.5]]",
        "loading.control=dissipation loading.increment=0.05 material.split=rankine",
        "mesh.hypothesis=plane-stress material.model=plastic material.yield_stress=1 material.hardening=0.5",
        "loading.to= loading.steps= dynamics.duration=3 dynamics.steps=6 material.density=1 boundary.top.uy=0.5*time",
        "material.expansion=1 loading.temperature=-0.2 material.density=1 loading.gravity=[0,0.1]"
      })
  void stoppingAtEveryStepChangesNoBitOnAnyThreads(String overrides) throws IOException {
    Analysis analysis = wiring.load(file, overrides.split(" ", -1));
    for (int step = 1; step < 6; step++) {
      RunOptions options = new Script().stopAfter(step).into(out).withThreads(1);
      assertEquals(
          Status.INTERRUPTED, analysis.run(options.withExisting(Existing.RESUME)).status());
    }
    History whole = uninterrupted(analysis);
    double[] elements = whole.column("elements");
    assertTrue(elements[5] > elements[0], Arrays.toString(elements));
    assertSameRows(whole, completed(resume(analysis)).history());
    assertArrayEquals(
        Files.readAllBytes(folder.resolve("whole/checkpoint.bin")),
        Files.readAllBytes(out.resolve("checkpoint.bin")));
  }

  @Test
  void maxElementsKeepsTheStepsUntilItIsRaised() {
    History whole = uninterrupted(wiring.load(file));
    long most = Math.round(whole.column("elements")[5]) - 1;
    Outcome stopped = wiring.load(file, "mesh.max_elements=" + most).run(RunOptions.into(out));
    assertEquals(Status.FAILED, stopped.status());
    assertSays(stopped.message(), "mesh.max_elements = " + most, "Raise that", "--resume");
    assertTrue(stopped.history().size() > 0);
    assertRefused(() -> resume(wiring.load(file, "mesh.resolution=4")), "mesh.resolution");
    assertSameRows(whole, completed(resume(wiring.load(file))).history());
  }

  /** The solver and the writer share the heap, and either may be the one to find it full. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void fullHeapKeepsTheStepsAndNamesItsCure(boolean inTheWriter) {
    Runnable full =
        () -> {
          throw new OutOfMemoryError();
        };
    Script script = new Script().after(2, inTheWriter ? () -> {} : full);
    StepListener listener =
        (analysis, into, earlier) ->
            new Listening(
                step -> {
                  if (inTheWriter && step.history().size() == 3) {
                    full.run();
                  }
                });
    wiring.simulation.addListener(listener, Wiring.named("large"));
    Outcome stopped = wiring.load(file).run(script.into(out));
    assertSays(stopped.message(), "out of memory", "-Xmx", "--resume");
    assertEquals(2, stopped.history().size());
    assertEquals(6, completed(resume(new Wiring().load(file))).history().size());
  }

  /** The file has three steps, on a refined mesh. It must never be rewritten. */
  @Test
  void resumesFromAStoredFile() throws IOException {
    try (InputStream stored = ResumeTest.class.getResourceAsStream("checkpoint-v3.bin")) {
      Files.copy(stored, Files.createDirectory(out).resolve("checkpoint.bin"));
    }
    Script script = new Script();
    Analysis analysis = wiring.load(file);
    History resumed =
        completed(analysis.run(script.into(out).withExisting(Existing.RESUME))).history();
    assertEquals(3, script.steps.size());
    History fresh = uninterrupted(analysis);
    // Another release may refine in other places.
    for (String column : List.of("top.fy", "dissipated_energy", "external_work")) {
      assertArrayEquals(fresh.column(column), resumed.column(column), 0.05, column);
    }
  }

  @Tag("slow")
  @Test
  void swappedProvidersServeTheFinerMeshes() {
    History plain = uninterrupted(wiring.load(file));
    Script solvers =
        new Script()
            .after(1, () -> wiring.select("linear", "ejml"))
            .after(2, () -> wiring.select("projector", "interior-point"));
    Analysis naming =
        wiring.load(file, "solver.linear=multifrontal", "solver.projector=active-set");
    Outcome solved = completed(naming.run(solvers.into(out)));
    assertEquals("ejml", solved.providers().get("linear"));
    assertEquals("interior-point", solved.providers().get("projector"));
    // The least difference may refine another element, so only the steps before the break agree.
    assertArrayEquals(
        Arrays.copyOf(plain.column("top.fy"), 3),
        Arrays.copyOf(solved.history().column("top.fy"), 3),
        0.02);

    Wiring other = new Wiring();
    Script law = new Script().after(1, () -> other.select("law", "linear"));
    Outcome swapped = completed(other.load(file).run(law.into(folder.resolve("law"))));
    assertEquals(Set.of(2), swapped.swaps().keySet());
    double linear = Trial.of(file, "material.law=linear").last("dissipated_energy");
    assertEquals(linear, Cases.last(swapped, "dissipated_energy"), 0.05 * linear);
  }

  @Test
  void iterativeSolverKeepsItsRoleAcrossMeshes() {
    Outcome outcome = Trial.of(file, "solver.linear=multigrid").completed().outcome();
    assertEquals(Map.of(), outcome.swaps());
    assertEquals("multigrid", outcome.providers().get("linear"));
  }

  @Test
  void listenerAndMonitorOfAnEarlierReleaseSeeTheFirstMesh() {
    List<Step> recorded = new ArrayList<>();
    wiring.simulation.addListener(
        (analysis, into, earlier) -> new Listening(recorded::add), Wiring.named("old"));
    Script monitor = new Script();
    Analysis analysis = wiring.load(file);
    Step fine = completed(analysis.run(monitor.into(out))).lastStep().orElseThrow();
    assertTrue(fine.mesh().elementCount() > 4 * analysis.mesh().elementCount());
    for (Step step : List.of(recorded.get(5), monitor.steps.get(5))) {
      assertSame(analysis.mesh(), step.mesh());
      assertArrayEquals(
          Arrays.copyOf(fine.displacement(), 2 * analysis.mesh().nodeCount()), step.displacement());
      assertEquals(6 * analysis.mesh().elementCount(), step.stress().length);
      assertEquals(integral(fine, fine.damage(), 1, 0), integral(step, step.damage(), 1, 0), 1e-12);
      assertEquals(integral(fine, fine.strain(), 6, 1), integral(step, step.strain(), 6, 1), 1e-12);
    }
  }

  private record Listening(Consumer<Step> action) implements StepListener.Recorder {
    @Override
    public void record(Step step) {
      action.accept(step);
    }

    @Override
    public void finish(Outcome outcome) {}
  }

  private static double integral(Step step, double[] field, int components, int component) {
    return IntStream.range(0, step.mesh().elementCount())
        .mapToDouble(e -> step.lipMesh().measure(e) * field[components * e + component])
        .sum();
  }

  private Outcome resume(Analysis analysis) {
    return analysis.run(RunOptions.into(out).withExisting(Existing.RESUME));
  }

  private History uninterrupted(Analysis analysis) {
    RunOptions options = RunOptions.into(folder.resolve("whole")).withThreads(3);
    return completed(analysis.run(options)).history();
  }
}
