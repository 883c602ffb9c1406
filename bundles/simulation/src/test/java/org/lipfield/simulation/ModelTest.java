package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lipfield.simulation.Cases.BAR;
import static org.lipfield.simulation.Cases.TENSION;
import static org.lipfield.simulation.Cases.assertSays;
import static org.lipfield.simulation.Cases.completed;
import static org.lipfield.simulation.Cases.last;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.RunOptions;

/** What a case says, against closed forms. */
class ModelTest {
  private static final double EXACT = 1e-9;
  private static final double PLANE_STRAIN_MODULUS = 100 / (1 - 0.25 * 0.25);

  @TempDir Path folder;
  private final Wiring wiring = new Wiring();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void planeStressAndThickness(boolean quads) throws IOException {
    Outcome outcome =
        run(BAR.ofQuads(quads), TENSION, "mesh.hypothesis=plane-stress", "mesh.thickness=3");
    assertEquals(100 * 0.05 * 3, last(outcome, "right.fx"), EXACT);
    assertEquals(-100 * 0.05 * 3, last(outcome, "left.fx"), EXACT);
    assertEquals(-0.25 * 0.05 / 2, last(outcome, "right.uy"), EXACT);
    assertEquals(15 * 0.1 / 2, last(outcome, "elastic_energy"), EXACT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "on = \"right\"\ntraction = [2, 0]",
        "on = 2\nname = \"right\"\nforce = [6, 0]",
        "name = \"right\"\nwhere = { x = 2 }\ntraction = [2, 0]"
      })
  void tractionsAndForcesGiveAUniformStress(String boundary) throws IOException {
    Script script = new Script();
    Path file = BAR.write(folder, TENSION.replace("on = \"right\"\nux = 0.1", boundary));
    Outcome outcome =
        completed(wiring.load(file, "mesh.thickness=3", "loading.to=2").run(script.into(folder)));
    double[] stress = script.steps.get(0).stress();
    for (int at = 0; at < stress.length; at += 6) {
      assertEquals(4, stress[at], EXACT);
    }
    assertEquals(12, last(outcome, "right.fx"), EXACT);
    assertEquals(2 * 4 / PLANE_STRAIN_MODULUS, last(outcome, "right.ux"), EXACT);
    assertEquals(last(outcome, "elastic_energy"), last(outcome, "external_work"), EXACT);
  }

  @Test
  void aForceOnARigidBoundaryActsAtItsCentre() throws IOException {
    String toml =
        TENSION
            .replace("on = \"bottom\"", "name = \"pin\"\nwhere = { x = 0, y = 0.5 }")
            .replace("ux = 0.1", "rigid = true\nforce = [5, 0]");
    Outcome outcome = run(BAR, toml, "material.poisson=0");
    assertEquals(2 * 5 / 100.0, last(outcome, "right.ux"), EXACT);
    assertEquals(0, last(outcome, "right.uy"), EXACT);
  }

  @Test
  void tablesOfOneNameAddUp() throws IOException {
    Outcome outcome =
        run(BAR, TENSION + "[[boundary]]\non = \"left\"\nuy = 0\n", "material.poisson=0");
    assertEquals(
        "step load left.fx left.fy bottom.fx bottom.fy right.fx right.fy elastic_energy dissipated_energy max_damage iterations"
            + " left.ux left.uy bottom.ux bottom.uy right.ux right.uy external_work crack_length elastic_error",
        String.join(" ", outcome.history().columns()));
    assertEquals(-5, last(outcome, "left.fx"), EXACT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "on = \"east\"",
        "on = 2",
        "on = \"2D:2\"",
        "name = \"a\"\nwhere = { x = [1, 2] }"
      })
  void aRegionIsASpringInSeries(String selection) throws IOException {
    Outcome outcome =
        run(BAR, TENSION + "[[region]]\nyoung = 300\n" + selection, "material.poisson=0");
    assertEquals(0.1 / (1 / 100.0 + 1 / 300.0), last(outcome, "right.fx"), EXACT);
  }

  @Test
  void aRegionWithoutDamageLeavesTheLipMesh() throws IOException {
    Path file = BAR.write(folder, TENSION + "[[region]]\non = \"east\"\ndamage = false\n");
    Analysis analysis = wiring.load(file, "material.Yc=0.05", "material.poisson=0");
    LipMesh lip = analysis.lipMesh();
    Set<Integer> joined = new HashSet<>();
    for (int simplex = 0; simplex < lip.simplexCount(); simplex++) {
      for (int corner = 0; corner < lip.simplexSize(simplex); corner++) {
        joined.add(lip.vertex(simplex, corner));
      }
    }
    Script script = new Script();
    completed(analysis.run(script.into(folder)));
    double[] damage = script.steps.get(0).damage();
    for (int element = 0; element < damage.length; element++) {
      assertEquals(lip.coordinate(element, 0) < 1, joined.contains(element));
      assertTrue(joined.contains(element) || damage[element] == 0);
    }
    assertTrue(Arrays.stream(damage).max().orElseThrow() > 0.1);
  }

  @Test
  void aProgramMayUnloadAndGivesBackItsWork() throws IOException {
    Outcome outcome = run(BAR, TENSION, "loading.to=[0.14, 0.2, -0.2]", "loading.steps=[2, 3, 2]");
    assertArrayEquals(
        new double[] {0.07, 0.14, 0.16, 0.18, 0.2, 0, -0.2}, outcome.history().column("load"));
    assertArrayEquals(
        outcome.history().column("elastic_energy"),
        outcome.history().column("external_work"),
        EXACT);
  }

  @Test
  void derivesWhatFollowsFromEachMaterial() throws IOException {
    String region = "[[region]]\non = \"east\"\nlaw = \"linear\"\nGc = 6\nlength = 0.25\n";
    Path file = BAR.ofQuads(true).write(folder, TENSION + region);
    Analysis analysis =
        wiring.load(file, "material.Yc=2", "mesh.hypothesis=plane-stress", "material.eta=0");
    Map<String, Double> main = analysis.derived().get("material");
    assertEquals(8, main.get("Gc"), EXACT);
    assertEquals(Math.sqrt(2 * 100 * 2), main.get("onset_stress"), EXACT);
    assertEquals(4, main.get("l/h"), EXACT);
    assertEquals(12, analysis.derived().get("east").get("Yc"), EXACT);
    assertEquals(1, analysis.warnings().size());
    assertSays(analysis.warnings().get(0), "no part of the region \"east\" resolves", "l/h is 1,");
  }

  @Test
  void warnsOfALengthInAnotherUnit() throws IOException {
    Path file = Cases.BAR.write(folder, Cases.TENSION);
    assertEquals(List.of(), wiring.load(file, "material.length=4").warnings());
    assertSays(
        wiring.load(file, "material.length=500").warnings().toString(),
        "is 500, but the body spans only 2,",
        "unit of the mesh");
  }

  @Test
  void warnsOnceWhenDamageGrowsInCoarseElements() throws IOException {
    Path file = Cases.SLIT.write(folder, Cases.TEARING);
    Script coarse = new Script();
    Outcome outcome =
        completed(wiring.load(file, "material.length=0.2").run(coarse.into(folder.resolve("a"))));
    assertEquals(1, coarse.warnings.size());
    assertSays(coarse.warnings.get(0), "damage grows where the mesh does not resolve", "near (0.");
    assertSays(
        outcome.warnings().toString(), "no part of the mesh resolves", coarse.warnings.get(0));
    assertEquals(
        List.of(),
        completed(wiring.load(file).run(RunOptions.into(folder.resolve("b")))).warnings());
  }

  private Outcome run(Grid grid, String toml, String... overrides) throws IOException {
    return completed(wiring.load(grid.write(folder, toml), overrides).run(RunOptions.into(folder)));
  }
}
