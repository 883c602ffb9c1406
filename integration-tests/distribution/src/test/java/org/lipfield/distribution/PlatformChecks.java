package org.lipfield.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** What must hold on each platform, from a fresh copy of it and the commands of the manual. */
abstract class PlatformChecks {
  private static final Path BUILD = Path.of(System.getProperty("build.directory"));

  /** The platform's folder. After a failure it is kept, with its logs. */
  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  Path home;

  private final List<Program> programs = new ArrayList<>();

  /** Returns the name of the platform's folder in {@code platforms.xml}. */
  abstract String platform();

  /** Installs the host feature or the full one, and returns the platform's console. */
  abstract Program install(boolean full) throws IOException, InterruptedException;

  /** Returns what lists the symbolic names of the installed bundles. */
  abstract String listBundles();

  /** Returns what installs and starts the bundle whose URL follows it. */
  abstract String startBundle();

  /** Starts a program in the platform's folder. It ends with the test at the latest. */
  Program launch(String command) throws IOException {
    Program program = new Program(home, command);
    programs.add(program);
    return program;
  }

  @AfterEach
  void endPrograms() {
    programs.forEach(Program::kill);
  }

  @BeforeEach
  void copyPlatform() throws IOException {
    copy(BUILD.resolve("platforms/" + platform()), home);
    copy(BUILD.resolve("platforms/downloads"), home);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void hostFeatureAloneRegularisesAStep() throws Exception {
    Program console = install(false);
    String bundles = console.type(listBundles());
    assertTrue(bundles.contains("org.lipfield.damage"), bundles);
    for (String absent : List.of("cli", "simulation", "mesh.", "output", "tomlj")) {
      assertFalse(bundles.contains("org.lipfield." + absent), bundles);
    }
    console.type(startBundle() + " file:probe.jar");
    console.type("probe:project ramp.csv");
    assertTrue(Files.exists(home.resolve("ramp.csv")), console::output);

    // The field of slope 1 that is nearest to a step is a ramp through the middle of the step.
    List<String> rows = Files.readAllLines(home.resolve("ramp.csv"));
    assertEquals(320, rows.size());
    for (String row : rows) {
      double[] point = numbers(row);
      assertEquals(Math.max(0, Math.min(1, 0.5 + point[0])), point[1], 1e-4, row);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void fullFeatureBreaksThePlate() throws Exception {
    copy(Path.of("../../examples/plate-with-hole"), home.resolve("plate-with-hole"));
    Path results = home.resolve("plate-results");
    Program console = install(true);
    console.type(Manual.command("lipfield:run"));
    assertTrue(Files.exists(results.resolve("summary.json")), console::output);

    // The figures are those of an independent solver, with cvxopt and CHOLMOD, on the same mesh.
    List<String> history = Files.readAllLines(results.resolve("history.csv"));
    double[] force = column(history, "right.fx");
    assertEquals(30, force.length);
    assertEquals(1.636, Arrays.stream(force).max().orElseThrow(), 0.01 * 1.636);
    assertEquals(0, force[29], 1e-3);
    assertEquals(1.536, column(history, "dissipated_energy")[29], 0.03 * 1.536);
    for (String file :
        List.of("results.pvd", "steps/step_0030.vtu", "lipmesh.vtu", "report.html")) {
      assertTrue(Files.size(results.resolve(file)) > 0, file);
    }
  }

  private static double[] column(List<String> table, String name) {
    int index = List.of(table.get(0).split(",", -1)).indexOf(name);
    return table.stream().skip(1).mapToDouble(row -> numbers(row)[index]).toArray();
  }

  private static double[] numbers(String row) {
    return Arrays.stream(row.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> tree = Files.walk(from)) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(from.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }
}
