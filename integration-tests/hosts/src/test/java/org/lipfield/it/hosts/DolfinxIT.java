package org.lipfield.it.hosts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.RunOptions;
import org.lipfield.api.simulation.Simulation;
import org.lipfield.embedded.Lipfield;

/** DOLFINx as the host, against Lipfield's own finite elements on the same case. */
class DolfinxIT {
  private static final String PLATE = "examples/plate-with-hole/case.toml";
  private static final String BAR = "examples/dolfinx/bar.toml";

  /** The ranks talk through shared memory, and to their launcher on the loopback interface. */
  private static final String MPI =
      """
      export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 OPENBLAS_NUM_THREADS=1
      export OMPI_MCA_btl=self,vader OMPI_MCA_oob_tcp_if_include=lo
      export OMPI_MCA_ess_singleton_isolated=1 OMPI_MCA_rmaps_base_oversubscribe=1
      export OMPI_MCA_hwloc_base_binding_policy=none OMPI_MCA_mpi_yield_when_idle=1
      """;

  @TempDir static Path folder;
  private static Unpacked archive;

  @BeforeAll
  static void findDolfinx() throws Exception {
    String modules = "('dolfinx', 'jpype', 'meshio', 'scipy')";
    String probe = "import importlib.util as u; assert all(map(u.find_spec, " + modules + "))";
    Unpacked.skipUnless(
        new Unpacked(Files.createDirectory(folder.resolve("probe")))
                .run("/usr/bin/python3 -c \"" + probe + "\"")
                .status()
            == 0,
        "the DOLFINx host needs the Python modules " + modules + "; see docs/dolfinx.md.");
    Unpacked.requireSlowTests("The DOLFINx host");
    archive = Unpacked.into(folder);
  }

  @Test
  void thePlatePeaksAsOursDoesOnOneRankAndOnTwo() throws Exception {
    String alone = fracture(1, PLATE).succeeds().out();
    String shared = fracture(2, PLATE).succeeds().out();
    assertBreaksAsOurs(PLATE, shared);
    assertArrayEquals(column(alone, "force"), column(shared, "force"), 1e-3);
  }

  @Test
  void aSolidBreaksAndOnlyItsCrackZoneTravels() throws Exception {
    Unpacked.Printed printed = fracture(2, BAR + " bar.xdmf").succeeds();
    assertEquals("", printed.err());
    int elements = assertBreaksAsOurs(BAR, printed.out());
    double[] sent = column(printed.out(), "cells_sent");
    assertEquals(0, sent[0], "nothing travels while the body is sound");
    assertTrue(max(sent) < 0.6 * elements, max(sent) + " of " + elements);
    assertTrue(Files.readString(archive.home().resolve("bar.xdmf")).contains("damage"));
  }

  @Test
  void aRefusalOnRankZeroEndsEveryRank() throws Exception {
    Path bad = archive.home().resolve("examples/dolfinx/bad.toml");
    Files.writeString(
        bad, Files.readString(archive.home().resolve(BAR)).replace("Yc = 1.0", "Yc = -1.0"));
    Unpacked.Printed printed = fracture(2, "examples/dolfinx/bad.toml");
    assertNotEquals(0, printed.status());
    assertTrue(printed.err().matches("(?s).*error: [^\n]*Yc.*"), printed::err);
    assertFalse(printed.err().contains("Traceback"), printed::err);
  }

  private static Unpacked.Printed fracture(int ranks, String arguments) throws Exception {
    String launcher = ranks == 1 ? "" : "mpirun -np " + ranks;
    return archive.run(
        MPI + launcher + " /usr/bin/python3 examples/dolfinx/fracture.py " + arguments);
  }

  /** Returns the number of elements. */
  private static int assertBreaksAsOurs(String caseFile, String history) throws Exception {
    try (Lipfield lipfield = Lipfield.start()) {
      Analysis analysis =
          lipfield.service(Simulation.class).load(archive.home().resolve(caseFile), List.of());
      RunOptions options = RunOptions.into(Files.createTempDirectory(folder, "results"));
      double peak = max(analysis.run(options).history().column("right.fx"));
      double[] force = column(history, "force");
      System.out.println(caseFile + ": DOLFINx peaks at " + max(force) + ", Lipfield at " + peak);
      assertEquals(peak, max(force), 0.01 * peak);
      assertEquals(0, force[force.length - 1], 0.01 * peak, "it has broken");
      return analysis.mesh().elementCount();
    }
  }

  private static double[] column(String csv, String name) {
    int index = List.of(csv.lines().findFirst().orElseThrow().split(",", -1)).indexOf(name);
    return csv.lines()
        .skip(1)
        .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[index]))
        .toArray();
  }

  private static double max(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }
}
