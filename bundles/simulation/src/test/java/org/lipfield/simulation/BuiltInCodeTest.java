package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lipfield.simulation.Cases.assertRefused;
import static org.lipfield.simulation.Cases.assertSameRows;
import static org.lipfield.simulation.Cases.completed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.RunOptions;
import org.lipfield.api.simulation.Step;

/** {@link Cases#TEARING}, from a mesh and a map. */
class BuiltInCodeTest {
  @TempDir Path folder;
  private final Wiring wiring = new Wiring();
  private final Map<String, Object> keys =
      new HashMap<>(
          Map.of(
              "material", Map.of("young", 1, "poisson", 0.2, "length", 0.3f, "Yc", 1L),
              "loading", Map.of("to", new double[] {3}, "steps", List.of(6)),
              "boundary",
                  new Object[] {
                    Map.of("on", "bottom", "ux", 0, "uy", 0), Map.of("on", "top", "ux", 0, "uy", 1)
                  }));
  private Path file;
  private Mesh mesh;

  @BeforeEach
  void readTheMesh() throws IOException {
    file = Cases.SLIT.write(folder, Cases.TEARING);
    Mesh read = wiring.load(file).mesh();
    mesh = Mesh.of(2, read.coordinates(), read.offsets(), read.nodes()).withGroups(read.groups());
  }

  @Test
  void givesTheAnswerOfTheFileWithNoFolderAndNoListener() {
    Trial fromFile = Trial.of(file);
    Log listener = new Log();
    wiring.simulation.addListener(listener, Wiring.named("log"));
    Outcome outcome = completed(load().run(RunOptions.inMemory()));
    assertSameRows(fromFile.outcome().history(), outcome.history());
    assertEquals(fromFile.outcome().warnings(), outcome.warnings());
    for (Outcome each : List.of(outcome, fromFile.outcome())) {
      Step last = each.lastStep().orElseThrow();
      assertArrayEquals(fromFile.lastStep().damage(), last.damage());
      assertArrayEquals(fromFile.lastStep().stress(), last.stress());
      assertArrayEquals(mesh.nodes(), last.mesh().nodes());
    }
    assertEquals("", listener.toString());
  }

  @Test
  void resumesInAFolderAndWarnsOnce() {
    keys.put("material", Map.of("young", 1, "poisson", 0.2, "length", 0.2, "Yc", 1));
    Outcome whole = completed(load().run(RunOptions.inMemory()));
    RunOptions options = RunOptions.into(folder.resolve("out"));
    Outcome stopped = load().run(options.withMonitor(new Script().stopAfter(2)));
    assertTrue(stopped.warnings().stream().anyMatch(text -> text.startsWith("damage grows where")));
    Outcome resumed = completed(load().run(options.withExisting(RunOptions.Existing.RESUME)));
    assertSameRows(whole.history(), resumed.history());
    assertEquals(whole.warnings(), resumed.warnings());
  }

  @Test
  void aRunInMemoryThatIsStoppedKeepsItsStepsAndOffersNoResume() {
    Outcome stopped = load().run(RunOptions.inMemory().withMonitor(new Script().stopAfter(2)));
    assertEquals("The run was interrupted in step 3.", stopped.message());
    assertEquals(2, stopped.history().size());
    assertEquals(2, stopped.lastStep().orElseThrow().history().size());
  }

  @Test
  void isRefusedInTheWordsOfACaseFile() {
    keys.put("boundary", List.of(Map.of("on", "bottom", "uy", 0), Map.of("on", "tpo", "uy", 1)));
    String words = ": the mesh has no group \"tpo\". Did you mean";
    assertRefused(this::load, "boundary[2].on" + words);
    assertRefused(() -> wiring.load(file, "boundary[2].on=tpo"), words);
    keys.put("solver", Map.of("max_cuts", 0.5));
    assertRefused(this::load, "solver.max_cuts: max_cuts must be a whole number, not 0.5");
    keys.put("mesh", Map.of("file", "grid.msh"));
    assertRefused(this::load, "mesh.file: the case is given a mesh");
  }

  private Analysis load() {
    return wiring.simulation.load(mesh, keys);
  }
}
