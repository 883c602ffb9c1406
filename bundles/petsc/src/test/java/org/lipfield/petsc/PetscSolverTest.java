package org.lipfield.petsc;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lipfield.api.SolveException;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.api.linear.Tolerance;

/** The care of the workers, with shell scripts in their place. */
@DisabledOnOs(OS.WINDOWS)
class PetscSolverTest {
  /** Solves with the identity. The script's second argument is in the folder of the arrays. */
  private static final String SOLVE =
      "cp \"${2%/*}/right-side\" \"${2%/*}/solution\"; echo 'lipfield: solved 3'";

  private static final String READY = "echo a notice; echo 'lipfield: ready'\n";

  private final SparsePattern pattern =
      SparsePattern.ofBlocks(1, new double[2], new int[] {0}, new int[0]);
  private final PetscSolver solver = new PetscSolver();

  @TempDir Path scripts;
  @TempDir Path exchange;

  @Test
  void theConfigurationOverridesTheEnvironmentAndQuotesKeepWordsTogether() {
    Map<String, String> environment =
        Map.of("LIPFIELD_MPIRUN", " \"/a b/mpirun\" -x A='$B c' ", "LIPFIELD_PYTHON", "old");
    WorkerSettings settings = WorkerSettings.of(Map.of("python", "new"), environment);
    assertEquals(List.of("/a b/mpirun", "-x", "A=$B c"), settings.mpirun());
    assertEquals("new", settings.python());
    assertEquals(List.of(), WorkerSettings.of(Map.of(), Map.of()).mpirun());
  }

  @Test
  void workersThatDoNotStartAreQuotedWithTheCure() throws IOException {
    launchWith("echo '-----'; echo 'not enough slots' >&2; exit 1");
    assertRefused("not enough slots", "python3-petsc4py");
    solver.configure(Map.of("mpirun", "no-such-launcher", "folder", exchange));
    assertRefused("no-such-launcher", "LIPFIELD_MPIRUN");
    solver.configure(Map.of("folder", exchange.resolve("absent")));
    assertRefused("absent", "LIPFIELD_PETSC_FOLDER");
  }

  @Test
  void deadWorkersAreReplacedAndTheNewOnesAreKept() throws IOException {
    Path starts = scripts.resolve("starts");
    launchWith(
        READY
            + "if [ -e '%1$s' ]; then echo >> '%1$s'; else echo > '%1$s'; read x; exit 1; fi\n"
                .formatted(starts)
            + "while read request; do %s; done".formatted(SOLVE));
    Cholesky system = factored();
    for (double load = 1; load < 4; load++) {
      double[] x = new double[2];
      assertEquals(3, system.solve(new double[] {load, 7}, x, Tolerance.of(0.1)));
      assertArrayEquals(new double[] {load, 7}, x);
    }
    assertEquals(2, Files.readAllLines(starts).size());
    solver.stop();
    assertNothingIsLeft();
  }

  @Test
  void workersThatKeepDyingGiveUp() throws IOException {
    launchWith(READY + "read request; echo 'lipfield: failed: MemoryError'");
    Cholesky system = factored();
    String message =
        assertThrows(SolveException.class, () -> system.solve(new double[2])).getMessage();
    assertTrue(message.contains("MemoryError"), message);
    system.close();
    assertNothingIsLeft();
  }

  private Cholesky factored() {
    Cholesky system = solver.analyse(pattern);
    assertTrue(system.factor(new double[] {1, 1}));
    return system;
  }

  private void launchWith(String text) throws IOException {
    Path script = Files.writeString(scripts.resolve("launcher.sh"), text + "\n");
    solver.configure(Map.of("mpirun", "sh '" + script + "'", "folder", exchange));
  }

  private void assertRefused(String cause, String cure) {
    String message = assertThrows(SolveException.class, () -> solver.analyse(pattern)).getMessage();
    assertTrue(message.contains(cause) && message.contains(cure), message);
    assertNothingIsLeft();
  }

  private void assertNothingIsLeft() {
    assertArrayEquals(new String[0], exchange.toFile().list());
    assertEquals(0, ProcessHandle.current().children().count());
  }
}
