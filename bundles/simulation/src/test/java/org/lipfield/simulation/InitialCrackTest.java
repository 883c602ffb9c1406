package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lipfield.simulation.Cases.TEARING;
import static org.lipfield.simulation.Cases.completed;
import static org.lipfield.simulation.Cases.last;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.projection.SlopeConstraints;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.Outcome;

class InitialCrackTest {
  private static final double LENGTH = 0.3;
  private static final Grid SQUARE = Grid.of(16, 16, 1.0 / 16);

  @TempDir Path folder;
  private final Wiring wiring = new Wiring();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[[0, 0.5], [1, 0.5]] | false",
        "[[1, 0.5], [0, 0.5]] | true",
        "[[0, 0.25], [0.5, 0.75], [1, 0.25]] | false",
        "[[0, 0.25], [0.5, 0.75], [1, 0.25]] | true",
        "[[-1, 0.13], [2, 0.91]] | false",
        "[[0.001, 0.41], [0.999, 0.5]] | true"
      })
  void aCrackRightAcrossCarriesNoForce(String points, boolean quads) throws IOException {
    Outcome outcome = run(load(SQUARE.ofQuads(quads), points), new Script());
    assertEquals(0, last(outcome, "top.fy") / 0.01, 1e-6);
  }

  @Test
  void aCrackThatGoesOnFromASlitLeavesNoHinge() throws IOException {
    Outcome outcome = run(load(SQUARE.withSlit(4), "[[0.25, 0.5], [1, 0.5]]"), new Script());
    assertEquals(0, last(outcome, "top.fy") / 0.01, 1e-6);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void isOneElementThickWithTheLeastSkirt(boolean quads) throws IOException {
    Analysis analysis = load(SQUARE.ofQuads(quads), "[[0, 0.5], [0.5, 0.5]]");
    Script script = new Script();
    Outcome outcome = run(analysis, script);
    double[] damage = script.steps.get(0).damage();
    assertEquals(quads ? 8 : 16, Arrays.stream(damage).filter(d -> d == 1).count());
    assertEquals(0.5, last(outcome, "crack_length"), 0.02);
    LipMesh lip = analysis.lipMesh();
    SlopeConstraints slopes = SlopeConstraints.of(lip, DamageOptions.ofLength(LENGTH));
    for (int c = 0; c < slopes.count(); c++) {
      assertTrue(slopes.slope(c, damage) <= 1 + DamageSolver.SLOPE_TOLERANCE);
    }
    for (int element = 0; element < damage.length; element++) {
      double beyond = Math.max(0, lip.coordinate(element, 0) - 0.5);
      double distance = Math.hypot(beyond, lip.coordinate(element, 1) - (0.5 + 1.0 / 32));
      if (lip.coordinate(element, 0) < 0.125) {
        // The centres of a layer of triangles lie a sixth of a cell to each side of its middle.
        assertEquals(
            Math.max(0, 1 - distance / LENGTH),
            damage[element],
            quads ? 0.01 : 0.01 + 1 / (96 * LENGTH));
      }
      assertTrue(distance < 1.5 * LENGTH || damage[element] == 0);
    }
  }

  @Test
  void neitherTheLayerNorItsSkirtCrossesASlit() throws IOException {
    Analysis analysis = load(SQUARE.withSlit(14), "[[0.25, 0.25], [0.25, 0.5]]");
    Script script = new Script();
    run(analysis, script);
    double[] damage = script.steps.get(0).damage();
    for (int element = 0; element < damage.length; element++) {
      assertTrue(analysis.lipMesh().coordinate(element, 1) < 0.5 || damage[element] == 0);
    }
    assertEquals(1, Arrays.stream(damage).max().orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void mayRunAlongTheOutline(int y) throws IOException {
    Outcome outcome = run(load(SQUARE, "[[0, " + y + "], [0.5, " + y + "]]"), new Script());
    assertEquals(0.5, last(outcome, "crack_length"), 1.0 / 16);
  }

  private Analysis load(Grid grid, String points) throws IOException {
    return wiring.load(
        grid.write(folder, TEARING),
        "crack[1].points=" + points,
        "loading.to=0.01",
        "loading.steps=1");
  }

  private Outcome run(Analysis analysis, Script script) {
    return completed(analysis.run(script.into(folder)));
  }
}
