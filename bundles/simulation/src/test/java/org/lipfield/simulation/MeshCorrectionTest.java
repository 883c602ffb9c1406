package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lipfield.simulation.Cases.assertRefused;
import static org.lipfield.simulation.Cases.assertSays;
import static org.lipfield.simulation.Cases.completed;
import static org.lipfield.simulation.Cases.last;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.RunOptions;

class MeshCorrectionTest {
  private static final String OFF = "material.mesh_correction=false";

  private static final String MATERIAL =
      """
      [material]
      young = 1.0
      poisson = 0.2
      length = 0.4
      Gc = 1.0
      mesh_correction = true
      """;

  /** A crack is drawn across a body 2 wide, which is then hardly loaded. */
  private static final String CUT =
      MATERIAL
          + """
          [[crack]]
          points = [[0, 0.55], [2, 0.55]]
          [loading]
          to = 1e-6
          steps = 1
          [[boundary]]
          on = "bottom"
          ux = 0.0
          uy = 0.0
          [[boundary]]
          on = "top"
          ux = 0.0
          uy = 1.0
          """;

  /** A strip is torn from a slit. Its lower grip, or its symmetry line, is still to be added. */
  private static final String TORN =
      MATERIAL
          + """
          [loading]
          to = 1.6
          steps = 16
          [[boundary]]
          on = "top"
          ux = 0.0
          uy = "load * (1 - x / 4)"
          """;

  private static final String WHOLE =
      TORN + "[[boundary]]\non = \"bottom\"\nux = 0.0\nuy = \"-load * (1 - x / 4)\"\n";

  private static final String HALF =
      TORN + "[[boundary]]\nname = \"sym\"\nwhere = {y = 0.0, x = [0.5, 3.0]}\nuy = 0.0\n";

  @TempDir Path folder;
  private final Wiring wiring = new Wiring();
  private int runs;

  /** A row of squares is corrected exactly; triangles are, on average over all directions. */
  @ParameterizedTest
  @CsvSource({
    "quadratic, triangle, false", "linear, triangle, false", "quadratic, neighbours, false",
    "quadratic, triangle, true", "linear, neighbours, true", "quadratic, edge, true"
  })
  void aCrackDissipatesGc(String law, String constraint, boolean quads) throws IOException {
    Grid grid = Grid.of(16, 9, 0.125).ofQuads(quads);
    Outcome cut = run(grid, CUT, "material.law=" + law, "solver.constraint=" + constraint);
    assertEquals(1, toughness(cut), quads ? 0.003 : 0.05);
    assertEquals(List.of(), cut.warnings());
  }

  /** The energy of this law lies so near d = 1 that a single row of squares is far too tough. */
  @Test
  void followsTheCurveOfTheLaw() throws IOException {
    Grid grid = Grid.of(16, 9, 0.125).ofQuads(true);
    String[] cohesive = {"material.law=cohesive", "material.sigma_c=0.75"};
    assertEquals(1, toughness(run(grid, CUT, cohesive)), 0.01);
    double plain = toughness(run(grid, CUT, cohesive[0], cohesive[1], OFF));
    assertTrue(plain > 1.1, "uncorrected: " + plain);
  }

  @Test
  void aRegionMayHaveItOrNot() throws IOException {
    Grid grid = Grid.of(16, 9, 0.125);
    String east = CUT + "[[region]]\non = \"east\"\n";
    double with = toughness(run(grid, CUT));
    double without = toughness(run(grid, CUT, OFF));
    assertTrue(without > with + 0.1);
    double mean = (with + without) / 2;
    assertEquals(mean, toughness(run(grid, east + "mesh_correction = false\n")), 0.02);
    assertEquals(mean, toughness(run(grid, east + "mesh_correction = true\n", OFF)), 0.02);
  }

  @Test
  void refusesAMeshWithNoPartFineEnough() throws IOException {
    Path file = Grid.of(16, 9, 0.125).ofQuads(true).write(folder, CUT);
    // A row of squares takes 5 h / 4 l of Gc, and may take three quarters.
    assertRefused(
        () -> wiring.load(file, "material.length=0.2"),
        "case.toml:8",
        "the mesh is too coarse for mesh_correction",
        "h is 0.125 and must be below 0.12");
    wiring.load(file, "material.length=0.21");
    String[] region = {"region[1].on=east", "region[1].length=0.2"};
    wiring.load(file, region);
    assertRefused(
        () -> wiring.load(file, region[0], region[1], "region[1].mesh_correction=true"),
        "the region \"east\" is too coarse");
  }

  @Test
  void warnsOnlyOnceACrackReachesElementsThatAreTooCoarse() throws IOException {
    String toml = WHOLE + "[[region]]\non = \"east\"\nlength = 0.18\n";
    Grid grid = Grid.of(24, 12, 0.125).ofQuads(true).withSlit(4);
    assertEquals(List.of(), about(run(grid, toml, "loading.to=0.7"), "mesh_correction"));
    List<String> warnings = about(run(grid, toml), "mesh_correction");
    assertEquals(1, warnings.size());
    assertSays(warnings.get(0), "too coarse", "near (1.5", "must be below 0.10");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void halfOfABodyDissipatesHalf(boolean quads) throws IOException {
    String[] apart = {"loading.to=[1.5, 6]", "loading.steps=[10, 3]"};
    Grid half = Grid.of(20, 8, 0.1).ofQuads(quads);
    Outcome whole = run(Grid.of(20, 16, 0.1).ofQuads(quads).withSlit(5), WHOLE, apart);
    Outcome corrected = run(half, HALF, apart);
    assertEquals(1, 2 * dissipated(corrected) / dissipated(whole), 0.05);
    assertEquals(List.of(), about(corrected, "symmetry"));
    List<String> warnings = about(run(half, HALF, OFF), "symmetry");
    assertEquals(1, warnings.size());
    assertSays(warnings.get(0), "\"sym\"", "mesh_correction = true");
  }

  /** The bar is so narrow that half of its elements touch a symmetry line. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCrackThatCrossesASymmetryLineIsLeftAlone(boolean quads) throws IOException {
    Grid bar = Grid.of(4, 12, 0.1).ofQuads(quads);
    String sides =
        CUT + "[[boundary]]\non = \"left\"\nux = 0\n[[boundary]]\non = \"right\"\nux = 0\n";
    assertEquals(1, dissipated(run(bar, sides)) / dissipated(run(bar, CUT)), 0.02);
    String torn = WHOLE + "[[boundary]]\non = \"right\"\nux = 0\n";
    Outcome crossed = run(Grid.of(12, 12, 0.1).ofQuads(quads).withSlit(4), torn, OFF);
    assertEquals(0.8, last(crossed, "crack_length"), 0.15);
    assertEquals(List.of(), about(crossed, "symmetry"));
  }

  @Test
  void aBarOneElementWideHasNoCrackAlongItsRoller() throws IOException {
    String bar = Cases.TENSION.replace("Yc = 1e6", "Yc = 1.0");
    Outcome broken =
        run(Grid.of(20, 1, 0.1).ofQuads(true), bar, "loading.to=60", "loading.steps=20");
    assertEquals(1, last(broken, "max_damage"), 0.05);
    assertEquals(List.of(), about(broken, "symmetry"));
  }

  private Outcome run(Grid grid, String toml, String... settings) throws IOException {
    RunOptions options = RunOptions.into(folder.resolve("run" + ++runs));
    return completed(wiring.load(grid.write(folder, toml), settings).run(options));
  }

  private static double dissipated(Outcome outcome) {
    return last(outcome, "dissipated_energy");
  }

  private static double toughness(Outcome cut) {
    return dissipated(cut) / 2;
  }

  private static List<String> about(Outcome outcome, String words) {
    return outcome.warnings().stream().filter(warning -> warning.contains(words)).toList();
  }
}
