package org.lipfield.it.commandline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A coarse slanted notch, broken with PETSc on two ranks, and with no PETSc to be had. */
class PetscIT {
  private static final Path FILES =
      Program.CHECKOUT.resolve("integration-tests/command-line/src/test/resources/petsc");
  private static final String CASE = FILES.resolve("case.toml").toString();
  private static final String PETSC = "--set=solver.linear=petsc";

  /** The case's solver.tolerance. */
  private static final double TOLERANCE = 1e-3;

  @TempDir Path folder;

  @Test
  void twoRanksGiveTheHistoryOfADirectSolverEvenIfOneDies() throws Exception {
    Program program = Program.in(folder);
    program
        .with("LIPFIELD_MPIRUN", "")
        .with("LIPFIELD_PYTHON", "no-such-python")
        .run("run", CASE, PETSC, "--out=fallback")
        .succeeds()
        .says("multigrid in place of petsc", "no-such-python", "install python3-petsc4py");
    program.run("run", CASE, "--set=solver.linear=multifrontal", "--out=direct").succeeds();
    Results direct = new Results(folder.resolve("direct"));
    requirePetsc(program);

    Results petsc = new Results(folder.resolve("petsc"));
    Program parallel = program.with("LIPFIELD_MPIRUN", "sh '" + FILES + "/two-ranks.sh'");
    try (Running run = parallel.start("run", CASE, PETSC, "--out=petsc")) {
      run.await(() -> petsc.steps() >= 1);
      List<ProcessHandle> ranks =
          ProcessHandle.of(launchers()[0]).orElseThrow().children().toList();
      assertEquals(2, ranks.size());
      ranks.get(1).destroyForcibly();
      Finished finished = run.finish().succeeds();
      assertFalse(finished.err().contains("in place of"), finished::toString);
    }
    assertEquals(2, launchers().length, "the workers are kept, and replaced once");
    assertTrue(ProcessHandle.of(launchers()[1]).isEmpty(), "the workers end with the run");

    double[] force = direct.column("top.fy");
    double peak = Arrays.stream(force).max().orElseThrow();
    assertTrue(force[force.length - 1] < 0.1 * peak, "the block breaks");
    for (String name : List.of("top.fy", "dissipated_energy")) {
      double largest = Arrays.stream(direct.column(name)).max().orElseThrow();
      assertArrayEquals(direct.column(name), petsc.column(name), TOLERANCE * largest, name);
    }
  }

  @Tag("slow")
  @Test
  void itServesEachMeshOfARunThatRefines() throws Exception {
    Program program = Program.in(folder).with("LIPFIELD_MPIRUN", "");
    requirePetsc(program);
    String refining = "--set=mesh.resolution=2";
    program.run("run", CASE, refining, "--out=direct").succeeds();
    Finished finished = program.run("run", CASE, refining, PETSC, "--out=petsc").succeeds();
    assertFalse(finished.err().contains("in place of"), finished::toString);
    Results direct = new Results(folder.resolve("direct"));
    double[] elements = direct.column("elements");
    assertTrue(elements[2] > elements[0]);
    double[] force = direct.column("top.fy");
    // The least difference may refine another element, and the meshes then differ for good.
    assertArrayEquals(
        force, new Results(folder.resolve("petsc")).column("top.fy"), 0.02 * force[1]);
  }

  @Test
  void aKilledRunLeavesNoWorkerAndNoFolder() throws Exception {
    Path exchange = Files.createDirectory(folder.resolve("exchange"));
    Program program =
        Program.in(folder)
            .with("LIPFIELD_MPIRUN", "")
            .with("LIPFIELD_PETSC_FOLDER", exchange.toString());
    requirePetsc(program);

    try (Running run = program.start("run", CASE, PETSC, "--out=killed")) {
      run.await(() -> hasSolution(exchange));
      assertTrue(mentionedByAProcess(exchange));
    }
    long deadline = System.nanoTime() + Running.PATIENCE.toNanos();
    while (mentionedByAProcess(exchange) && System.nanoTime() - deadline < 0) {
      Thread.sleep(20);
    }
    assertFalse(mentionedByAProcess(exchange));
    assertArrayEquals(new String[0], exchange.toFile().list());
  }

  private static boolean hasSolution(Path exchange) throws IOException {
    try (Stream<Path> systems = Files.list(exchange)) {
      return systems.anyMatch(system -> Files.exists(system.resolve("solution")));
    }
  }

  private static boolean mentionedByAProcess(Path path) {
    return ProcessHandle.allProcesses()
        .anyMatch(process -> process.info().commandLine().orElse("").contains(path.toString()));
  }

  private long[] launchers() throws IOException {
    return Files.readAllLines(folder.resolve("launchers")).stream()
        .mapToLong(Long::parseLong)
        .toArray();
  }

  private static void requirePetsc(Program program) throws Exception {
    String probe = "command -v mpirun; /usr/bin/python3 -c 'import petsc4py, mpi4py'";
    if (program.script(probe).status() != 0) {
      String notice = "PETSc is not tested: it needs mpirun, python3-petsc4py and python3-mpi4py";
      assertNull(System.getProperty("petsc"), notice);
      System.err.println(notice);
      abort(notice);
    }
  }
}
