package org.lipfield.it.commandline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No way of stopping a run loses or repeats a step. */
@Tag("slow")
class InterruptionIT {
  private static final int KILLS = 20;
  private static final int STEPS = 120;

  @TempDir Path folder;
  private Program program;

  @BeforeEach
  void writeCase() throws IOException {
    Strip.writeCase(folder);
    program =
        Program.in(folder).with("TMPDIR", Files.createDirectory(folder.resolve("tmp")).toString());
  }

  @Test
  void aFolderServesOneRunAndCtrlCLeavesAReport() throws Exception {
    Results results = new Results(folder.resolve("results"));
    try (Running first = program.start("run", "case.toml", "--set", "loading.steps=100000")) {
      first.await("step 2/");
      program.run("run", "case.toml", "--overwrite").exits(2).says("another run");
      first.pressCtrlC();
      Finished stopped = first.finish().says("--resume").prints("report.html");
      assertTrue(stopped.status() > 128, stopped::toString);
    }
    assertTrue(results.read("summary.json").contains("interrupted"));
    assertTrue(results.steps() >= 2);
    assertEquals(List.of(), new Results(folder.resolve("tmp")).files());
  }

  @Test
  void killedRunsResumeToTheSameHistory() throws Exception {
    killAndResume("loading", KILLS);
    assertAbandonedCachesAreDeleted();
  }

  @Test
  void soDoDynamicOnes() throws Exception {
    Path file = folder.resolve("case.toml");
    Files.writeString(
        file,
        Files.readString(file)
            .replace("Yc = 1.0", "Yc = 1.0\ndensity = 1.0")
            .replace("ux = 1.0", "ux = \"0.1 * time\"")
            .replace("[loading]\nto = 8.0", "[dynamics]\nduration = 100.0"));
    killAndResume("dynamics", KILLS / 4);
    assertTrue(new Results(folder.resolve("whole")).column("crack_length")[STEPS - 1] > 0);
  }

  @Test
  void soDoThoseThatRefine() throws Exception {
    Path file = folder.resolve("case.toml");
    Files.writeString(file, Files.readString(file).replace("[mesh]", "[mesh]\nresolution = 6"));
    killAndResume("loading", KILLS / 4);
    double[] elements = new Results(folder.resolve("whole")).column("elements");
    assertTrue(elements[STEPS - 1] > 2 * elements[0]);
  }

  /** Takes the table of the case that holds its number of steps. */
  private void killAndResume(String table, int wantedKills) throws Exception {
    program.run(resume(table, "whole")).succeeds();
    Results whole = new Results(folder.resolve("whole"));
    Random random = new Random(6);
    int kills = 0;
    // A fast machine may finish a run between two kills, and then goes on with another.
    for (int attempt = 0; kills < wantedKills; attempt++) {
      Results killed = new Results(folder.resolve("killed" + attempt));
      while (kills < wantedKills && killed.steps() < STEPS) {
        kills += killOnce(table, killed, random) ? 1 : 0;
        assertFilesOpen(killed);
      }
      program.run(resume(table, "killed" + attempt)).succeeds();
      assertSameHistory(whole, killed);
    }
  }

  /** Kills a run as it starts up or, more often, a random time after a random step. */
  private boolean killOnce(String table, Results results, Random random) throws Exception {
    int target = Math.min(STEPS, results.steps() + 1 + random.nextInt(6));
    try (Running run = program.start(resume(table, results.folder().toString()))) {
      if (random.nextInt(5) == 0) {
        Thread.sleep(random.nextInt(700));
      } else {
        run.await(() -> results.steps() >= target);
        Thread.sleep(random.nextInt(10));
      }
      return run.isAlive();
    }
  }

  private static String[] resume(String table, String out) {
    return new String[] {
      "run",
      "case.toml",
      "--set",
      table + ".steps=" + STEPS,
      "--set",
      "output.every=7",
      "--out",
      out,
      "--resume"
    };
  }

  private static void assertSameHistory(Results expected, Results actual) throws IOException {
    assertArrayEquals(
        IntStream.rangeClosed(1, STEPS).asDoubleStream().toArray(), actual.column("step"));
    assertEquals(expected.files(), actual.files());
    for (String name :
        List.of("history.csv", "results.pvd", "checkpoint.bin", "steps/step_0119.vtu")) {
      assertEquals(
          -1, Files.mismatch(expected.folder().resolve(name), actual.folder().resolve(name)), name);
    }
  }

  private static void assertFilesOpen(Results results) throws Exception {
    if (results.steps() > 0) {
      assertEquals(results.steps(), results.column("crack_length").length);
      File index = results.folder().resolve("results.pvd").toFile();
      DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(index);
    }
  }

  private void assertAbandonedCachesAreDeleted() throws Exception {
    Results temporary = new Results(folder.resolve("tmp"));
    assertFalse(temporary.files().isEmpty());
    try (Stream<Path> caches = Files.list(temporary.folder())) {
      for (Path cache : caches.toList()) {
        Files.setLastModifiedTime(cache, FileTime.fromMillis(0));
      }
    }
    program.run("--version").succeeds();
    assertEquals(List.of(), temporary.files());
  }
}
