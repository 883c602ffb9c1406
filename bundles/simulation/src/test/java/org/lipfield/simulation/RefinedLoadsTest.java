package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lipfield.simulation.Cases.assertRefused;
import static org.lipfield.simulation.Cases.assertSays;
import static org.lipfield.simulation.Trial.boundary;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Loads and supports on a mesh that is refined, and what such a case is told. */
class RefinedLoadsTest {
  private static final String SOUND =
      """
      resolution = 3
      hypothesis = "plane-stress"
      [material]
      young = 1.0
      poisson = 0.0
      length = 0.2
      Yc = 1e9
      density = 1.0
      [loading]
      to = 1.0
      steps = 1
      """;

  private static final String STIFF = "too coarse for the elastic field";
  private static final String HIDDEN = "point load would crack";

  @TempDir Path folder;

  @Test
  void cantileverBendsAsTimoshenkoSaysAndWarnsIfItIsNotRefined() throws IOException {
    Path file =
        Grid.of(8, 1, 1)
            .write(
                folder,
                SOUND
                    + boundary("root", "x = 0", "ux = 0.0; uy = 0.0")
                    + boundary("tip", "x = 8", "force = [0.0, 1.0]"));
    double exact = 4 * 512 + 8 * 2 * 1.2;
    Trial coarse = Trial.of(file, "mesh.resolution=");
    assertTrue(coarse.last("tip.uy") < 0.5 * exact);
    assertSays(coarse.warnings(STIFF).toString(), "Set mesh.resolution");

    Trial refined = Trial.of(file);
    double error = 1 - refined.last("tip.uy") / exact;
    assertEquals(0, error, 0.025);
    assertEquals(error, refined.last("elastic_error"), 0.3 * error);
    assertEquals(List.of(), refined.outcome().warnings());
  }

  @Test
  void supportCarriesTheWeightAndThePressureOfEachMesh() throws IOException {
    Path file =
        Grid.of(4, 1, 1)
            .write(
                folder,
                SOUND
                    + boundary("root", "x = 0", "ux = 0.0; uy = 0.0")
                    + boundary("wet", "y = 1, x = [1, 3]", "pressure = \"load * x\""));
    Trial run = Trial.of(file, "loading.gravity=[0,-0.5]", "loading.steps=3", "mesh.resolution=2");
    assertTrue(run.last("elements") > 100);
    assertArrayEquals(new double[] {2 + 4.0 / 3, 2 + 8.0 / 3, 6}, run.column("root.fy"), 1e-8);
    assertEquals(0, run.imbalance(), 1e-3);
  }

  /** The slit draws nodes to one end of each grip. A centre that followed them would bend it. */
  @ParameterizedTest
  @ValueSource(strings = {"uy = 1.0", "force = [0.0, 1.0]"})
  void rigidGripKeepsItsCentre(String pull) throws IOException {
    Path file =
        Grid.of(4, 2, 0.25)
            .withSlit(1)
            .write(
                folder,
                SOUND
                    + "[[region]]\nname = \"corner\"\nwhere = { x = [0, 0.3], y = [0.4, 1] }\n"
                    + boundary("bottom", "y = 0", "ux = 0.0; uy = 0.0")
                    + boundary("top", "y = 0.5", "rigid = true;" + pull)
                    + boundary("middle", "x = 0.5, y = 0.5", ""));
    Trial run = Trial.of(file, "material.length=0.1");
    assertTrue(run.last("elements") > 2 * run.analysis().mesh().elementCount());
    assertEquals(run.last("middle.uy"), run.last("top.uy"), 1e-12);
    assertEquals(
        0.5 * run.last("top.fy") * run.last("middle.uy"), run.last("elastic_energy"), 1e-9);
  }

  @Test
  void pointLoadIsNotChasedButIsWarnedOf() throws IOException {
    Path file =
        Grid.of(4, 4, 1)
            .write(
                folder,
                SOUND
                    + boundary("bottom", "y = 0", "ux = 0.0; uy = 0.0")
                    + boundary("hook", "x = 2, y = 4", "force = [0.0, 0.1]"));
    String[] brittle = {"material.Yc=0.5", "material.length=0.04", "material.split=rankine"};
    Trial pulled = Trial.of(file, brittle);
    assertEquals(0, pulled.last("max_damage"));
    assertSays(pulled.warnings(HIDDEN).toString(), "\"hook\"", "damage = false");
    for (String harmless : List.of("loading.to=0.2", "loading.to=-1")) {
      Trial run = Trial.of(file, brittle[0], brittle[1], brittle[2], harmless).completed();
      assertEquals(List.of(), run.warnings(HIDDEN), harmless);
    }
  }

  @Test
  void damageThatStartsAtAPointLoadIsWarnedOfAfterRefinement() throws IOException {
    Path file =
        Grid.of(4, 4, 1)
            .write(
                folder,
                SOUND
                    + boundary("bottom", "y = 0", "ux = 0.0; uy = 0.0")
                    + boundary("hook", "x = 2, y = 4", "uy = 1.5"));
    Trial run = Trial.of(file, "material.Yc=0.5", "material.length=0.1");
    assertTrue(run.last("max_damage") > 0.5);
    assertSays(run.warnings("starts at a loaded or held node").toString(), "\"hook\"");
  }

  @Test
  void uniformStressIsToldThatItFormsNoCrack() throws IOException {
    Trial run = Trial.of(pulledSquare(), "material.Yc=0.15", "material.length=0.05");
    assertEquals(8, run.last("elements"));
    assertSays(run.warnings("spreads evenly").toString(), "[[crack]]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mesh.resolution=0.05 | must be from 2 to 1000
          mesh.resolution=nan | resolution
          mesh.resolution=fine | resolution
          mesh.max_elements=0 | max_elements
          mesh.resolution= mesh.max_elements=100 | Add resolution
          mesh.max_elements=20 crack[1].points=[[0,0.5],[0.5,0.5]] | Raise max_elements
          mesh.hypothesis=plane-strain mesh.integration=b-bar | b-bar
          mesh.hypothesis=plane-strain material.poisson=0.49 | lock under a poisson above
          mesh.hypothesis=axisymmetric material.model=plastic material.yield_stress=1 | flow of the model "plastic"
          """)
  void refusesByName(String overrides, String message) throws IOException {
    Path file = pulledSquare();
    assertRefused(() -> new Wiring().load(file, overrides.split(" ", -1)), message);
  }

  @Test
  void griffithRefusesAMeshThatItWouldLeaveCoarse() throws IOException {
    Path file = pulledSquare();
    assertRefused(() -> new Wiring().load(file).griffith("middle"), "mesh.resolution");
  }

  private Path pulledSquare() throws IOException {
    return Grid.of(2, 2, 0.5)
        .write(
            folder,
            SOUND
                + boundary("bottom", "y = 0", "ux = 0.0; uy = 0.0")
                + boundary("top", "y = 1", "uy = 1.0"));
  }
}
