package org.lipfield.petsc;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.SparsePattern;

/** The real workers, under a launcher that fails them. */
@EnabledIfSystemProperty(
    named = "petsc",
    matches = ".*",
    disabledReason = "It needs PETSc. Give -Dpetsc, as .ci/run does.")
class PetscWorkersTest {
  @TempDir Path scripts;
  @TempDir Path exchange;

  /** An MPI launcher ends the input of rank 0 when another rank dies. */
  @Test
  void workersWhoseInputEndsEarlyLeaveTheSystemToTheirSuccessors() throws IOException {
    Path launcher = Files.writeString(scripts.resolve("launcher.sh"), "head -n 1 | \"$@\"\n");
    PetscSolver solver = new PetscSolver();
    solver.configure(Map.of("mpirun", "sh '" + launcher + "'", "folder", exchange));

    Cholesky system =
        solver.analyse(SparsePattern.ofBlocks(1, new double[2], new int[] {0}, new int[0]));
    try {
      assertTrue(system.factor(new double[] {2, 4}));
      for (double load = 1; load < 4; load++) {
        double[] x = {load, 8};
        system.solve(x);
        assertArrayEquals(new double[] {load / 2, 2}, x, 1e-12);
      }
    } finally {
      system.close();
    }
    assertArrayEquals(new String[0], exchange.toFile().list());
  }
}
