package org.lipfield.it.commandline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's example, solved in a real Felix. */
class PlateIT {
  private static final String PLATE =
      Program.CHECKOUT.resolve("examples/plate-with-hole/case.toml").toString();

  @TempDir Path folder;

  @Test
  void breaksThePlateAlikeOnAnyNumberOfThreads() throws Exception {
    Program program = Program.in(folder).with("JAVA_OPTS", "-Xmx512m");
    Finished run = program.run("run", PLATE, "--out", "one", "--threads", "1").succeeds();
    run.says("step 1/").prints("peak force", "report.html");
    assertFalse(run.err().contains("\r") || run.out().contains("step 1/"), run::toString);
    Results one = new Results(folder.resolve("one"));
    double[] force = one.column("right.fx");
    double peak = Arrays.stream(force).max().orElseThrow();
    // The paper's method, computed by another program on three meshes, gives 1.627 to 1.636.
    assertEquals(1.63, peak, 0.0163);
    assertEquals(0, force[force.length - 1], 1e-3 * peak);

    Finished quiet = program.run("run", PLATE, "--out=three", "--threads=3", "--quiet").succeeds();
    assertEquals("", quiet.out());
    assertFalse(quiet.err().contains("step 1/"));
    assertTrue(one.read("summary.json").contains("org.apache.felix.framework"));
    Results three = new Results(folder.resolve("three"));
    assertEquals(one.files(), three.files());
    List<Path> untimed =
        one.files().stream()
            .filter(file -> file.toString().matches(".*[.](csv|vtu|pvd|png|svg)"))
            .toList();
    assertTrue(untimed.size() > force.length);
    for (Path file : untimed) {
      assertEquals(
          -1,
          Files.mismatch(one.folder().resolve(file), three.folder().resolve(file)),
          file::toString);
    }
  }
}
