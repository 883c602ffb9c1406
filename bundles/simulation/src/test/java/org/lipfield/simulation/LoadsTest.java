package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lipfield.simulation.Cases.BAR;
import static org.lipfield.simulation.Cases.SLIT;
import static org.lipfield.simulation.Cases.TEARING;
import static org.lipfield.simulation.Cases.TENSION;
import static org.lipfield.simulation.Cases.assertRefused;
import static org.lipfield.simulation.Trial.boundary;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.RunOptions;

/** Formulas, pressure, weight and heat, alone and under dissipation control. */
class LoadsTest {
  private static final String[] DISSIPATION = {
    "loading.control=dissipation", "loading.increment=0.1", "loading.to=20", "loading.steps=200"
  };

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.1 * min(load, 1)          | 0.1
          -2^2 * load / 100           | -0.08
          1e-2 * x * sin(pi * load/4) | 0.02
          max(0, load - 1) ^ 2 / 10   | 0.1
          """)
  void formulaIsTakenAsItIs(String formula, double expected) throws IOException {
    Path file = BAR.write(folder, TENSION.replace("ux = 0.1", "ux = \"" + formula + "\""));
    assertEquals(
        expected, Trial.of(file, "loading.to=2", "loading.steps=4").last("right.ux"), 1e-14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.1 * (load       | does not parse
          2 load            | does not parse
          0,1 * load        | does not parse
          min(load)         | does not parse
          load *            | does not parse
          0.1 * laod        | unknown variable "laod"
          0.1 * time        | unknown variable "time"
          z * load          | unknown variable "z"
          system(1)         | unknown function "system"
          sqrt(0.5 - load)  | gives NaN when load = 1
          load / (y - 1)    | at (2, 1)
          """)
  void badFormulaIsRefusedWithItsLine(String formula, String problem) throws IOException {
    Path file = BAR.write(folder, TENSION.replace("ux = 0.1", "ux = \"" + formula + "\""));
    assertRefused(() -> new Wiring().load(file), file + ":19:", problem);
  }

  @Test
  void preloadStaysWhileAnotherLoadGrows() throws IOException {
    Path file = BAR.write(folder, TENSION + boundary("top", "y = 1", "traction = [0, \"-2\"]"));
    Trial run = Trial.of(file, "mesh.hypothesis=plane-stress", "loading.steps=2");

    assertArrayEquals(new double[] {4, 4}, run.column("bottom.fy"), 1e-10);
    assertArrayEquals(new double[] {2.5 - 0.5, 5 - 0.5}, run.column("right.fx"), 1e-10);
    assertEquals(0, run.imbalance(), 1e-10);
  }

  @ParameterizedTest
  @CsvSource({"plane-stress, 1", "plane-strain, 0.75"})
  void heatedBarPushesItsWalls(String hypothesis, double freedom) throws IOException {
    Path file = BAR.write(folder, TENSION.replace("ux = 0.1", "ux = 0.0"));
    Trial run =
        Trial.of(
            file,
            "mesh.hypothesis=" + hypothesis,
            "material.expansion=1e-3",
            "loading.temperature=20",
            "loading.steps=3");

    assertEquals(-100 * 0.02 / freedom, run.last("right.fx"), 1e-10);
    assertEquals(0, run.lastStep().strain()[0], 1e-14);
    assertEquals(0, run.imbalance(), 1e-10);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void cylinderUnderPressureShrinksAndCarriesItsWeight(boolean quads) throws IOException {
    String loads = boundary("foot", "y = 0", "uy = 0") + boundary("wall", "x = 2", "pressure = 3");
    Path file =
        BAR.ofQuads(quads).write(folder, TENSION.substring(0, TENSION.indexOf("[[")) + loads);
    Trial run = Trial.of(file, "mesh.hypothesis=axisymmetric");
    Trial heavy =
        Trial.of(
            file, "mesh.hypothesis=axisymmetric", "material.density=2", "loading.gravity=[0, -5]");

    assertEquals(-3 * 0.75 / 100 * 2, run.last("wall.ux"), 1e-12);
    assertEquals(-3 * 2 * Math.PI * 2, run.last("wall.fx"), 1e-9);
    assertEquals(-3, run.lastStep().stress()[2], 1e-10);
    assertEquals(10 * Math.PI * 4, heavy.last("foot.fy"), 1e-9);
  }

  @Test
  void ringDissipatesOverItsWholeCrack() throws IOException {
    Path file = SLIT.write(folder, TEARING);
    Trial ring =
        Trial.of(
            file,
            "mesh.hypothesis=axisymmetric",
            "boundary.top.ux=",
            "boundary.bottom.ux=",
            "loading.to=6");
    Mesh mesh = ring.analysis().mesh();
    double[] damage = ring.lastStep().damage();
    double dissipated = 0;
    for (int e = 0; e < damage.length; e++) {
      double radius =
          (mesh.coordinate(mesh.node(e, 0), 0)
                  + mesh.coordinate(mesh.node(e, 1), 0)
                  + mesh.coordinate(mesh.node(e, 2), 0))
              / 3;
      dissipated += 2 * Math.PI * radius / 128 * damage[e] * (2 + 3 * damage[e]);
    }

    assertEquals(dissipated, ring.last("dissipated_energy"), 1e-10);
    assertEquals(0, ring.last("top.fy"), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"spectral", "star-convex"})
  void dissipationControlFollowsAShiftedLoadAsItDoesTheProportionalOne(String split)
      throws IOException {
    String toml = TEARING.replace("Yc = 1.0", "Yc = 1.0\nsplit = \"" + split + "\"");
    Trial plain = Trial.of(SLIT.write(folder, toml), DISSIPATION);
    Path file = SLIT.write(folder, toml.replace("uy = 1.0", "uy = \"load - 0.5\""));
    Trial shifted = Trial.of(file, DISSIPATION);

    for (int step = 0; step < 8; step++) {
      assertEquals(plain.column("load")[step] + 0.5, shifted.column("load")[step], 0.01);
      assertEquals(plain.column("top.fy")[step], shifted.column("top.fy")[step], 0.01);
    }
    Cases.assertSays(shifted.outcome().message(), "The body broke");
    Trial.assertResumes(file, 4, DISSIPATION);
  }

  @Test
  void dissipationControlPassesThePeakOfAForceBesideTheWeight() throws IOException {
    String toml =
        TEARING
            .replace("ux = 0.0\nuy = 1.0", "force = [0, 1]")
            .replace("Yc = 1.0", "Yc = 1.0\ndensity = 0.1")
            .replace("[loading]", "[loading]\ngravity = [0, 1]");
    Trial run = Trial.of(SLIT.write(folder, toml), DISSIPATION);

    double[] dissipated = run.column("dissipated_energy");
    assertEquals(0.1, dissipated[5] - dissipated[4], 2e-4);
    assertEquals(-run.last("load") - 0.1, run.last("bottom.fy"), 1e-6);
    assertTrue(run.last("load") < 0.2 * Arrays.stream(run.column("load")).max().orElseThrow());
    assertEquals(0, run.imbalance(), 0.05);
    Cases.assertSays(run.outcome().message(), "The body broke");
  }

  @Test
  void refusesWhatCannotBeFollowed() throws IOException {
    Wiring wiring = new Wiring();
    Path file = SLIT.write(folder, TEARING.replace("uy = 1.0", "uy = \"min(load, 2)\""));
    assertRefused(
        () -> wiring.load(file, DISSIPATION),
        "cannot follow the formula \"min(load, 2)\"",
        "a + b * load");
    assertRefused(() -> wiring.load(file, "loading.gravity=[0, -1]"), "gravity needs a density");
    assertRefused(() -> wiring.load(file, "loading.temperature=5"), "needs an expansion");
    assertRefused(
        () -> wiring.load(file, "mesh.hypothesis=axisymmetric", "mesh.thickness=2"),
        "no thickness");
    assertRefused(
        () -> wiring.load(file, "boundary[3].on=middle", "boundary.middle.pressure=1"),
        "inside the body");
    assertRefused(
        () -> wiring.load(file, "boundary.top.rigid=true", "boundary.top.uy=x"),
        "cannot depend on the position");
    assertRefused(
        () -> wiring.load(file, "mesh.hypothesis=axisymmetric", "boundary.top.ux=0.1"),
        "off the axis");
  }

  @Test
  void numberCannotResumeAsAConstant() throws IOException {
    Path file = BAR.write(folder, TENSION);
    Trial.of(file, "material.expansion=1e-3", "loading.temperature=25").completed();
    RunOptions resume =
        RunOptions.into(folder.resolve("out")).withExisting(RunOptions.Existing.RESUME);
    assertRefused(
        () ->
            new Wiring()
                .load(file, "material.expansion=1e-3", "loading.temperature=\"25\"")
                .run(resume),
        "loading.temperature has changed");
  }

  @Test
  void changedFormulaCannotResume() throws IOException {
    Path file = SLIT.write(folder, TEARING.replace("uy = 1.0", "uy = \"min(load, 2)\""));
    Trial.of(file, "loading.steps=1", "loading.to=0.5").completed();
    RunOptions resume =
        RunOptions.into(folder.resolve("out")).withExisting(RunOptions.Existing.RESUME);
    assertRefused(
        () -> new Wiring().load(file, "boundary.top.uy=min(load, 3)").run(resume),
        "uy of the boundary \"top\" has changed");
  }
}
