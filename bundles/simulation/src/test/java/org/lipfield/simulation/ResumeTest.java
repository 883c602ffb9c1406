package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lipfield.simulation.Cases.SLIT;
import static org.lipfield.simulation.Cases.TEARING;
import static org.lipfield.simulation.Cases.assertRefused;
import static org.lipfield.simulation.Cases.assertSameRows;
import static org.lipfield.simulation.Cases.assertSays;
import static org.lipfield.simulation.Cases.completed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.Swap;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.Outcome.Status;
import org.lipfield.api.simulation.RunOptions;
import org.lipfield.api.simulation.RunOptions.Existing;

class ResumeTest {
  @TempDir Path folder;
  private final Wiring wiring = new Wiring();
  private Path file;
  private Path out;

  @BeforeEach
  void writeCase() throws IOException {
    file = SLIT.write(folder, TEARING);
    out = folder.resolve("results");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "material.beta=1",
        "crack[1].points=[[0.25,0.5],[0.5,0.5]]",
        "loading.control=dissipation loading.increment=0.1"
      })
  void stoppingAtEveryStepChangesNoBit(String overrides) throws IOException {
    Analysis analysis = wiring.load(file, overrides.split(" ", -1));
    for (int step = 0; step < 6; step++) {
      Outcome outcome =
          analysis.run(new Script().stopAfter(step).into(out).withExisting(Existing.RESUME));
      assertEquals(Status.INTERRUPTED, outcome.status());
      assertEquals(step, outcome.history().size());
    }
    History whole = uninterrupted(analysis);
    assertSameRows(whole, completed(resume(analysis)).history());
    assertSameRows(whole, completed(resume(analysis)).history());
    assertArrayEquals(
        Files.readAllBytes(folder.resolve("whole/checkpoint.bin")),
        Files.readAllBytes(out.resolve("checkpoint.bin")));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 6})
  void goesOnAfterAFullDisk(int step) {
    Log full = new Log(step);
    wiring.simulation.addListener(full, Wiring.named("log"));
    Analysis analysis = wiring.load(file);
    Outcome outcome = analysis.run(RunOptions.into(out));
    assertEquals(Status.FAILED, outcome.status());
    assertSays(
        outcome.message(), "Step " + step + " could not be written", "No space left", "--resume");
    assertEquals(step - 1, outcome.history().size());
    assertTrue(full.toString().endsWith("FAILED"));
    wiring.simulation.removeListener(full, Map.of());
    assertSameRows(uninterrupted(analysis), completed(resume(analysis)).history());
  }

  @Test
  void takesALongerProgramAndClearsStaleFiles() throws IOException {
    completed(wiring.load(file, "loading.to=1.5", "loading.steps=3").run(RunOptions.into(out)));
    Path steps = Files.createDirectory(out.resolve("steps"));
    Path saved = Files.createFile(steps.resolve("step_0003.vtu"));
    Path stale = Files.createFile(steps.resolve("step_0004.vtu"));
    Analysis longer =
        wiring.load(
            file,
            "loading.to=[1.5, 3]",
            "loading.steps=[3, 3]",
            "material.eta=0.1",
            "material.young=1");
    assertSameRows(uninterrupted(wiring.load(file)), completed(resume(longer)).history());
    assertTrue(Files.exists(saved));
    assertFalse(Files.exists(stale));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          material.young=2 | material.young has changed from 1 to 2
          material.law=linear | material.law has changed from quadratic to linear
          material.Gc=1 | material.Yc was removed
          mesh.thickness=2 | mesh.thickness has changed
          boundary.top.uy=2 | the boundary "top" has changed
          boundary[3].on=left | the order of the boundaries
          region[1].on=east | the region "east" was added
          crack[1].points=[[0,0.2],[0.3,0.2]] | initial cracks has changed
          solver.constraint=edge | solver.constraint has changed
          loading.to=4 | step 1 was saved at the load 0.5 and [loading] now puts it at 0.666667
          """)
  void refusesAChangeByName(String override, String message) throws IOException {
    wiring.load(file).run(new Script().stopAfter(1).into(out));
    byte[] before = Files.readAllBytes(out.resolve("checkpoint.bin"));
    assertRefused(() -> resume(wiring.load(file, override)), message);
    assertArrayEquals(before, Files.readAllBytes(out.resolve("checkpoint.bin")));
  }

  @Test
  void refusesAnotherMeshOrAShorterProgram() throws IOException {
    wiring.load(file).run(new Script().stopAfter(2).into(out));
    assertRefused(
        () -> resume(wiring.load(file, "loading.to=0.5", "loading.steps=1")),
        "step 2",
        "ends before it");
    SLIT.withSlit(3).write(folder, TEARING);
    assertRefused(() -> resume(wiring.load(file)), "the mesh has changed");
  }

  @Test
  void refusesADamagedOrLaterCheckpoint() throws IOException {
    Analysis analysis = wiring.load(file);
    analysis.run(new Script().stopAfter(1).into(out));
    Path checkpoint = out.resolve("checkpoint.bin");
    byte[] whole = Files.readAllBytes(checkpoint);
    for (int at = 0; at < whole.length; at += 97) {
      byte[] flipped = whole.clone();
      flipped[at] ^= 1;
      for (byte[] bytes : List.of(flipped, Arrays.copyOf(whole, at))) {
        Files.write(checkpoint, bytes);
        assertRefused(
            () -> resume(analysis), "checkpoint.bin: the checkpoint is damaged", "--overwrite");
      }
    }
    whole[11] = 4;
    Files.write(checkpoint, whole);
    assertRefused(() -> resume(analysis), "format version 4");
  }

  /**
   * Each file has three steps, the third after a swap to the linear law. That of version 2 is as a
   * kill left it, with an appended record. They must never be rewritten.
   */
  @ParameterizedTest
  @ValueSource(strings = {"checkpoint-v1.bin", "checkpoint-v2.bin"})
  void resumesFromAStoredFile(String name) throws IOException {
    try (InputStream stored = ResumeTest.class.getResourceAsStream(name)) {
      Files.copy(stored, Files.createDirectory(out).resolve("checkpoint.bin"));
    }
    Analysis analysis = wiring.load(file, "material.length=0.2");
    Outcome resumed = completed(resume(analysis));
    assertEquals(
        Map.of(3, List.of(new Swap("law", "quadratic", "linear", "linear was chosen by name"))),
        resumed.swaps());
    assertSays(resumed.warnings().get(1), "damage grows where");
    Outcome fresh =
        analysis.run(
            new Script()
                .after(2, () -> wiring.select("law", "linear"))
                .into(folder.resolve("fresh")));
    for (String column : List.of("top.fy", "dissipated_energy", "external_work")) {
      assertArrayEquals(fresh.history().column(column), resumed.history().column(column), 0.01);
    }
  }

  @Test
  void aStoredFingerprintOfEveryKindOfKeyStillHolds() throws IOException {
    Files.createDirectory(out);
    for (String name : List.of("case.toml", "strip.msh", "checkpoint.bin")) {
      try (InputStream stored = ResumeTest.class.getResourceAsStream("every-key/" + name)) {
        Files.copy(stored, out.resolve(name));
      }
    }
    Analysis longer = wiring.load(out.resolve("case.toml"), "loading.to=2", "loading.steps=2");
    Script script = new Script();
    completed(longer.run(script.into(out).withExisting(Existing.RESUME)));
    assertEquals(1, script.steps.size());
  }

  private Outcome resume(Analysis analysis) {
    return analysis.run(RunOptions.into(out).withExisting(Existing.RESUME));
  }

  private History uninterrupted(Analysis analysis) {
    return completed(analysis.run(RunOptions.into(folder.resolve("whole")))).history();
  }
}
