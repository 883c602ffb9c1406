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
import static org.lipfield.simulation.Cases.last;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.Outcome.Status;
import org.lipfield.api.simulation.RunOptions;
import org.lipfield.api.simulation.RunOptions.Existing;

class RunTest {
  private final Wiring wiring = new Wiring();
  private final Log log = new Log();
  private Path file;
  private Path out;

  @BeforeEach
  void writeCase(@TempDir Path folder) throws IOException {
    file = SLIT.write(folder, TEARING);
    out = folder.resolve("results");
    wiring.simulation.addListener(log, Wiring.named("log"));
  }

  @Test
  void listenersGetEachStepInOrderOnOneOtherThread() {
    Set<Thread> solving = new HashSet<>();
    Script script = new Script().after(1, () -> solving.add(Thread.currentThread()));
    Outcome outcome = completed(wiring.load(file).run(script.into(out)));
    assertEquals("start 0, 1, 2, 3, 4, 5, 6, COMPLETED", log.toString());
    assertEquals(1, log.threads.size());
    assertTrue(Collections.disjoint(solving, log.threads));
    assertFalse(log.threads.iterator().next().isAlive());
    assertEquals(
        Map.of(
            "law",
            "quadratic",
            "linear",
            "multifrontal",
            "projector",
            "warm-start",
            "pruner",
            "dijkstra"),
        outcome.providers());
    assertEquals(Map.of(), outcome.swaps());
  }

  @Test
  void theCrackLengthEndsAsTheLigament() throws IOException {
    Analysis analysis = wiring.load(SLIT.ofQuads(true).write(file.getParent(), TEARING));
    Outcome outcome = completed(analysis.run(RunOptions.into(out)));
    assertEquals(0, outcome.history().column("crack_length")[0]);
    assertEquals(0.75, last(outcome, "crack_length"), 1.01 * SLIT.cell());
  }

  @Test
  void theThreadCountChangesNothing() throws IOException {
    Analysis analysis = wiring.load(file);
    History alone = completed(analysis.run(RunOptions.into(out).withThreads(1))).history();
    byte[] checkpoint = Files.readAllBytes(out.resolve("checkpoint.bin"));
    assertSameRows(
        alone,
        analysis
            .run(RunOptions.into(out).withThreads(3).withExisting(Existing.OVERWRITE))
            .history());
    assertArrayEquals(checkpoint, Files.readAllBytes(out.resolve("checkpoint.bin")));
  }

  @Test
  void keepsResultsUnlessToldAndOverwritesOnlyItsOwn() throws IOException {
    List<String> ours =
        List.of("history.csv", "report.html", "steps/step_0099.vtu", "summary.json.part");
    List<String> theirs =
        List.of("notes.txt", "notes.part", "steps/mine.vtu", "steps/step_0001.vtu.bak");
    Files.createDirectories(out.resolve("steps"));
    for (String name : Stream.concat(ours.stream(), theirs.stream()).toList()) {
      Files.writeString(out.resolve(name), "old");
    }
    Analysis analysis = wiring.load(file, "loading.steps=1", "loading.to=0.1");
    assertRefused(() -> analysis.run(RunOptions.into(out)), "already holds results", "--overwrite");
    assertRefused(
        () -> analysis.run(RunOptions.into(out).withExisting(Existing.RESUME)),
        "no checkpoint.bin");
    try (Stream<Path> files = Files.walk(out)) {
      assertEquals(8, files.filter(Files::isRegularFile).count());
    }
    completed(analysis.run(RunOptions.into(out).withExisting(Existing.OVERWRITE)));
    assertTrue(ours.stream().map(out::resolve).noneMatch(Files::exists));
    assertTrue(theirs.stream().map(out::resolve).allMatch(Files::exists));
    assertRefused(() -> analysis.run(RunOptions.into(file)), "is a file, not a folder");
  }

  @Test
  void aStepThatFailsKeepsTheEarlierOnes() {
    Outcome outcome =
        wiring.load(file, "solver.max_iterations=2", "solver.max_cuts=1").run(RunOptions.into(out));
    assertEquals(Status.FAILED, outcome.status());
    assertSays(outcome.message(), "Step 2 failed", "solver.max_iterations", "--resume");
    assertEquals("start 0, 1, FAILED", log.toString());
    Outcome resumed =
        completed(wiring.load(file).run(RunOptions.into(out).withExisting(Existing.RESUME)));
    assertEquals(6, resumed.history().size());
    assertSays(resumed.warnings().toString(), "step 2 is halved");
  }

  @Test
  void interruptingTheCallerEndsTheRunInOrder() {
    Analysis analysis = wiring.load(file);
    Thread.currentThread().interrupt();
    Outcome outcome = analysis.run(RunOptions.into(out));
    assertTrue(Thread.interrupted());
    assertEquals(Status.INTERRUPTED, outcome.status());
    assertEquals("start 0, INTERRUPTED", log.toString());
  }

  @Test
  void aListenerThatThrowsStopsTheRunAndTheOthersFinish() {
    wiring.simulation.addListener(
        (analysis, folder, earlier) -> Objects.requireNonNull(null, "oops"), Wiring.named("bad"));
    Outcome outcome = wiring.load(file).run(RunOptions.into(out));
    assertSays(outcome.message(), "a step listener threw", "oops");
    assertEquals("start 0, FAILED", log.toString());
  }

  @Test
  void dissipationControlKeepsTheEnergyBalance() {
    Analysis analysis =
        wiring.load(
            file,
            "loading.control=dissipation",
            "loading.increment=0.04",
            "loading.steps=100",
            "loading.to=10");
    Outcome outcome = completed(analysis.run(RunOptions.into(out)));
    assertSays(outcome.message(), "The body broke");
    double held = last(outcome, "elastic_energy") + last(outcome, "dissipated_energy");
    assertEquals(held, last(outcome, "external_work"), 0.02 * held);
  }
}
