package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lipfield.simulation.Cases.SLIT;
import static org.lipfield.simulation.Cases.TEARING;
import static org.lipfield.simulation.Cases.assertSays;
import static org.lipfield.simulation.Trial.boundary;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each split warns where it no longer holds, and not elsewhere. */
class SplitWarningsTest {
  private static final String CRUSH = "would crush";
  private static final String SHEAR = "in shear or compression";
  private static final String STAR = "material.split=star-convex";

  /** It crushes at 30. The load is a pressure on the face x = 0. */
  private static final String PRESSED =
      """
      [material]
      law = "linear-softening"
      young = 30000.0
      poisson = 0.2
      sigma_c = 3.0
      Gc = 0.1
      length = 2.0
      split = "rankine"
      [loading]
      to = 31.0
      steps = 1
      """
          + boundary("bottom", "y = 0", "uy = 0")
          + boundary("face", "x = 0", "pressure = 1");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"12, 12", "12, 1", "1, 12"})
  void planeBlockThatIsPressedPastItsStrengthWarns(int columns, int rows) throws IOException {
    String toml = PRESSED + boundary("wall", "x = " + columns, "ux = 0");
    assertCrushesAt30(Grid.of(columns, rows, 1).write(folder, toml));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void solidBlockDoesToo(int layers) throws IOException {
    String toml =
        PRESSED + boundary("wall", "x = 12", "ux = 0") + boundary("back", "z = 0", "uz = 0");
    assertCrushesAt30(new Block(new int[] {4, 4, layers}, 3, 4, 0.2).write(folder, toml));
  }

  @Test
  void regionThatDoesNotDamageNeitherCrushesNorHidesItsNeighbour() throws IOException {
    String toml =
        PRESSED
            + boundary("wall", "x = 4", "ux = 0")
            + "[[region]]\non = \"west\"\ndamage = false\nsigma_c = 1.0\n";
    assertCrushesAt30(Grid.of(4, 4, 1).write(folder, toml));
  }

  @Test
  void stressAtANotchIsNoCrushing() throws IOException {
    Grid notched = Grid.of(21, 16, 1).keeping((column, row) -> column != 10 || row < 12);
    Path file = notched.write(folder, PRESSED + boundary("wall", "x = 21", "ux = 0"));
    Trial run = Trial.of(file, "loading.to=3.3", "material.strength_ratio=2");
    double[] stress = run.lastStep().stress();

    assertTrue(IntStream.range(0, stress.length / 6).anyMatch(e -> stress[6 * e] < -6));
    assertEquals(List.of(), run.warnings(CRUSH));
  }

  @Test
  void starConvexDamageInShearNamesTheRankineSplit() throws IOException {
    String toml =
        TEARING.replace("ux = 0.0\nuy = 1.0", "ux = 1.0\nuy = 0.0")
            + boundary("left", "x = 0", "uy = 0")
            + boundary("right", "x = 1", "uy = 0");
    Path file = SLIT.write(folder, toml);
    List<String> warnings = Trial.of(file, STAR).completed().warnings(SHEAR);

    assertEquals(1, warnings.size());
    assertSays(warnings.get(0), "split = \"rankine\"");
    assertEquals(List.of(), Trial.of(file, "material.split=rankine").completed().warnings(SHEAR));
  }

  @Test
  void starConvexDamageInCompressionDoesToo() throws IOException {
    Path file = SLIT.write(folder, TEARING + "[[region]]\non = \"east\"\nstrength_ratio = 2.0");
    Trial run = Trial.of(file, STAR, "mesh.hypothesis=plane-stress", "loading.to=-4");

    assertEquals(1, run.warnings(SHEAR).size());
  }

  @Test
  void starConvexDamageInTensionIsSound() throws IOException {
    Trial run = Trial.of(SLIT.write(folder, TEARING), STAR);

    assertTrue(run.last("max_damage") > 0.95);
    assertEquals(List.of(), run.outcome().warnings());
  }

  private static void assertCrushesAt30(Path file) {
    List<String> warnings = Trial.of(file).completed().warnings(CRUSH);

    assertEquals(1, warnings.size());
    assertSays(warnings.get(0), "past 30,", "strength_ratio");
    assertEquals(List.of(), Trial.of(file, "loading.to=29").completed().warnings(CRUSH));
    assertEquals(
        List.of(), Trial.of(file, "material.strength_ratio=11").completed().warnings(CRUSH));
  }
}
