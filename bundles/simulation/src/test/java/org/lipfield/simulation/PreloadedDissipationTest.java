package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lipfield.simulation.Cases.assertSays;
import static org.lipfield.simulation.Trial.boundary;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dissipation control beside constant loads goes on to the end, and names that end truly. */
class PreloadedDissipationTest {
  private static final String CONCRETE =
      """
      hypothesis = "plane-stress"
      [material]
      young = 30000.0
      poisson = 0.2
      length = 30.0
      Gc = 0.1
      sigma_c = 3.0
      law = "linear-softening"
      density = 2.4e-9
      [loading]
      control = "dissipation"
      increment = 0.13
      to = 2.0
      steps = 200
      """;

  /** A block of 60 by 60, notched from its left side, with a constant pressure on its right. */
  private static final String CONFINED =
      CONCRETE
          + boundary("bottom", "y = 0", "uy = 0")
          + boundary("left", "x = 0", "ux = 0")
          + boundary("top", "y = 60", "uy = 1")
          + boundary("right", "x = 60", "pressure = \"1\"");

  private static final Grid NOTCHED =
      Grid.of(6, 6, 10).ofQuads(true).keeping((column, row) -> column > 0 || row != 3);

  @TempDir Path folder;

  /** The ligament of 40 would dissipate 4, and the broken layer adds about a quarter. */
  @ParameterizedTest
  @CsvSource({"star-convex, 5.0", "rankine, 5.5"})
  void beamUnderItsWeightRunsUntilItHasBroken(String split, double dissipated) throws IOException {
    Grid beam = Grid.of(20, 6, 10).ofQuads(true).keeping((column, row) -> column != 9 || row > 1);
    String toml =
        CONCRETE
            + "gravity = [0.0, -9810.0]\n"
            + boundary("a", "x = [0, 10], y = 0", "rigid = true; ux = 0; uy = 0")
            + boundary("b", "x = [190, 200], y = 0", "rigid = true; uy = 0")
            + boundary("top", "x = [80, 110], y = 60", "rigid = true; uy = -1");
    Trial run = Trial.of(beam.write(folder, toml), "material.split=" + split);

    assertBroke(run, -1);
    assertEquals(dissipated, run.last("dissipated_energy"), 0.1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"star-convex", "rankine"})
  void confinedBlockInTensionRunsUntilItHasBroken(String split) throws IOException {
    Trial run = confined("material.split=" + split, "loading.increment=0.3");

    assertBroke(run, 1);
    assertTrue(run.last("dissipated_energy") > 0.1 * 50);
  }

  /** Its damaged material is a fluid, which the pressure squeezes out with no other load. */
  @Test
  void confinedStarConvexBlockInCompressionIsUnloadedAndNotBroken() throws IOException {
    Trial run =
        confined(
            "material.split=star-convex",
            "loading.increment=0.3",
            "loading.to=-0.15",
            "boundary.right.pressure=\"5\"");
    double peak = Arrays.stream(run.column("top.fy")).min().orElseThrow();

    assertSays(run.outcome().message(), "the constant loads make damage grow");
    assertTrue(run.last("top.fy") / peak > 0.1, "it still carries load");
  }

  @Test
  void confinedRankineBlockInCompressionGoesOnToItsLimit() throws IOException {
    Trial run = confined("material.split=rankine", "loading.increment=0.3", "loading.to=-0.15");

    assertSays(run.outcome().message(), "reached loading.to");
    assertEquals(-0.15, run.last("load"));
    assertTrue(run.last("dissipated_energy") > 0);
  }

  @Test
  void runningOutOfStepsIsNoBreak() throws IOException {
    Trial run = confined("material.split=rankine", "loading.steps=3");

    assertSays(run.outcome().message(), "stopped at loading.steps");
  }

  private Trial confined(String... overrides) throws IOException {
    return Trial.of(NOTCHED.write(folder, CONFINED), overrides);
  }

  /** The force must have fallen below 1% of its peak in the last step, and not before. */
  private static void assertBroke(Trial run, int sign) {
    double[] force = Arrays.stream(run.column("top.fy")).map(each -> sign * each).toArray();
    double peak = Arrays.stream(force).max().orElseThrow();
    assertSays(run.outcome().message(), "The body broke");
    assertTrue(force[force.length - 1] < 0.01 * peak, Arrays.toString(force));
    assertTrue(force[force.length - 2] > 0.01 * peak, Arrays.toString(force));
  }
}
