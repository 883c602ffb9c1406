package org.lipfield.it.commandline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each command prints, where, and with which exit status. */
class CommandsIT {
  @TempDir Path folder;
  private Program program;

  @BeforeEach
  void writeCase() throws IOException {
    Strip.writeCase(folder);
    program = Program.in(folder);
  }

  @Test
  void helpsAndNamesItsVersion() throws Exception {
    program.run("--help").succeeds().prints("run", "griffith", "Exit status");
    program.run("--version").succeeds().prints("lipfield " + Program.VERSION);
    assertEquals("", program.run().exits(2).says("Usage").out());
  }

  @Test
  void listsProvidersBestFirst() throws Exception {
    String out =
        program.run("services").succeeds().prints("gmsh", "abaqus", "plastic", "dijkstra").out();
    assertTrue(out.matches("(?s).*LinearSolver +multifrontal +100 .*LinearSolver +ejml .*"), out);
  }

  @Test
  void checksWithOverridesInAnyLocale() throws Exception {
    program
        .with("JAVA_OPTS", "-Duser.language=tr -Duser.country=TR -XX:+UseG1GC")
        .run("check", ".", "--set", "material.Yc=2.5")
        .succeeds()
        .prints("Yc", " 2.5\n", "Gc", " 7.5\n");
    assertFalse(Files.exists(folder.resolve("results")));
  }

  @Test
  void inspectsAFileWithAnAccentInAnAsciiLocale() throws Exception {
    Finished inspected =
        program
            .with("LC_ALL", "C")
            .script(
                "name=$(printf 'b\\303\\251ton.msh'); cp strip.msh $name\n"
                    + "lipfield inspect $name --json --out lip; rm $name")
            .succeeds()
            .prints(
                "{\"nodes\":85,\"elements\":128,",
                "\"boundary_loops\":1,\"groups\":[\"1D:left\",\"1D:right\"],\"lip_triangles\":",
                "\"lip_links\":");
    assertEquals(
        3.6,
        Double.parseDouble(inspected.out().replaceAll("(?s).*\"area\":([^,]+).*", "$1")),
        1e-12);
    assertTrue(Files.exists(folder.resolve("lip/lipmesh.vtu")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rnu case.toml                            | Did you mean "run"?
          run case.toml --overwirte                | Did you mean "--overwrite"?
          run case.toml --threads 0                | not a whole number of at least 1
          run case.toml --resume --overwrite       | Give only one
          run case.toml --plugins nowhere          | nowhere: this is not a folder
          run absent.toml                          | absent.toml
          run case.toml --set material.poison=0.3  | Did you mean "poisson"?
          griffith case.toml --path lef            | Did you mean "left"?
          inspect strip.msh --out case.toml        | a file is in the way
          new a --mesh strip.msh --hypothesis axisymetric | Did you mean "axisymmetric"?
          new . --mesh strip.msh                   | there is a case already
          """)
  void refusesBadInput(String arguments, String message) throws Exception {
    assertEquals("", program.run(arguments.split(" ", -1)).exits(2).says(message).out());
    assertFalse(Files.exists(folder.resolve("results")));
  }

  @Test
  void overwritesResultsOnlyWhenTold() throws Exception {
    Results results = new Results(folder.resolve("results"));
    program.run("run", "case.toml").succeeds();
    program.run("run", "case.toml", "--set", "loading.steps=3").exits(2).says("--overwrite");
    assertEquals(10, results.steps());
    program.run("run", "case.toml", "--set", "loading.steps=3", "--overwrite").succeeds();
    assertEquals(3, results.steps());
  }

  @Test
  void exitsWithThreeAndAReportWhenTheLoadCannotBeBorne() throws Exception {
    Path file = folder.resolve("case.toml");
    Files.writeString(
        file, Files.readString(file).replace("ux = 1.0\nuy = 0.0", "force = [1.0, 0.0]"));
    program.run("run", "case.toml").exits(3).says("error: ");
    Results results = new Results(folder.resolve("results"));
    assertTrue(results.steps() >= 1);
    assertTrue(results.files().contains(Path.of("report.html")));
  }

  @Test
  void saysHowToRaiseTooSmallAHeap() throws Exception {
    String nodes =
        IntStream.rangeClosed(1, 1_000_000)
            .mapToObj(k -> k + " 0 0 0\n")
            .collect(Collectors.joining());
    Files.writeString(
        folder.resolve("big.msh"),
        "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n1000000\n" + nodes + "$EndNodes\n");
    program.with("JAVA_OPTS", "-Xmx16m").run("inspect", "big.msh").exits(3).says("JAVA_OPTS=-Xmx");
  }

  @Test
  void noticesResultsThatCannotBeWritten() throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    program.script("lipfield inspect strip.msh --json >/dev/full").exits(3).says("disk full");
  }
}
