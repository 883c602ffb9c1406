package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lipfield.simulation.Cases.TEARING;
import static org.lipfield.simulation.Cases.assertRefused;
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
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.RunOptions;

class GriffithTest {
  private static final double TOUGHNESS = 4 * 0.3;

  @TempDir Path folder;
  private final Wiring wiring = new Wiring();

  /**
   * Far from both ends, a crack in a clamped strip releases the energy of the strip ahead of it.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void matchesTheInfiniteStrip(boolean quads) throws IOException {
    Path file = Grid.of(40, 4, 0.25).withSlit(2).ofQuads(quads).write(folder, TEARING);
    History table = wiring.load(file, "mesh.thickness=7").griffith("middle");
    assertEquals(List.of("crack_length", "load", "force"), table.columns());
    assertEquals(38 - 5, table.size());
    assertEquals(4.5, table.column("crack_length")[17], 1e-12);
    double confinedModulus = 0.8 / (1.2 * 0.6);
    assertEquals(Math.sqrt(2 * TOUGHNESS / confinedModulus), table.column("load")[17], 1e-4);
  }

  /** The energies come here from meshes that have the slit, solved by ordinary runs. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void agreesWithSlitMeshes(boolean byForce) throws IOException {
    String toml =
        (byForce ? TEARING.replace("ux = 0.0\nuy = 1.0", "traction = [0, 2]") : TEARING)
            + "[[boundary]]\non = \"left\"\nux = 0\n";
    Grid grid = Grid.of(12, 4, 0.25);
    double[] row = wiring.load(grid.write(folder, toml)).griffith("middle").row(2);
    Outcome[] slit = new Outcome[3];
    for (int k = 0; k < 3; k++) {
      Analysis analysis =
          wiring.load(
              grid.withSlit(2 + k).write(folder, toml),
              "loading.to=1",
              "loading.steps=1",
              "material.Yc=1e9");
      slit[k] = completed(analysis.run(RunOptions.into(folder.resolve("slit" + k))));
    }
    double load =
        Math.sqrt(
            TOUGHNESS
                * 0.5
                / Math.abs(last(slit[0], "elastic_energy") - last(slit[2], "elastic_energy")));
    assertArrayEquals(new double[] {0.75, load, load * last(slit[1], "top.fy")}, row, 1e-9);
  }

  /** The half's top moves by half of the whole's opening. Its free part is the slit. */
  @ParameterizedTest
  @CsvSource({"sym, 0.5, 6.0", "bottom, 0.5, 6.0", "sym, 0.0, 5.5"})
  void halfOfABodyGivesTheCurveOfTheWhole(String path, double from, double to) throws IOException {
    Grid grid = Grid.of(24, 8, 0.25).ofQuads(true);
    History whole = wiring.load(grid.withSlit(2).write(folder, TEARING)).griffith("middle");
    String half =
        TEARING
            .replace(
                "on = \"bottom\"\nux = 0.0",
                "name = \"sym\"\nwhere = {y = 0.0, x = [%s, %s]}".formatted(from, to))
            .replace("uy = 1.0", "uy = 0.5");
    History mirrored =
        wiring.load(Grid.of(24, 4, 0.25).ofQuads(true).write(folder, half)).griffith(path);
    assertEquals(whole.size(), mirrored.size());
    for (int row = 0; row < whole.size(); row++) {
      double[] expected = whole.row(row);
      expected[2] /= 2; // The force is the one that works through the load.
      assertArrayEquals(expected, mirrored.row(row), 1e-8);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mesh.hypothesis=axisymmetric | axisymmetric",
        "loading.gravity=[0, -1] | gravity",
        "loading.temperature=1 | temperature",
        "boundary[2].uy=\"load^2\" | \"top\"",
        "boundary[2].uy=\"1 + load\" | no multiple of the load"
      })
  void refusesByNameWhatDoesNotScaleWithTheLoad(String setting, String name) throws IOException {
    Path file = Grid.of(12, 4, 0.25).write(folder, TEARING);
    Analysis analysis = wiring.load(file, setting, "material.density=1", "material.expansion=1");
    assertRefused(() -> analysis.griffith("middle"), "Griffith", name);
  }

  @Test
  void refusesSolids() throws IOException {
    String toml =
        TEARING.substring(0, TEARING.indexOf("[["))
            + Trial.boundary("bottom", "y = 0", "ux = 0;uy = 0;uz = 0")
            + Trial.boundary("top", "y = 0.5", "uy = 1");
    Analysis analysis = wiring.load(new Block(new int[] {8, 2, 2}, 0.25, 8, 0).write(folder, toml));
    assertRefused(() -> analysis.griffith("bottom"), "Griffith", "of a solid", "a plane model");
  }

  @Test
  void refusesDynamics() throws IOException {
    String toml = TEARING.replace("[loading]\nto = 3.0", "[dynamics]\nduration = 1.0");
    Analysis analysis = wiring.load(Grid.of(12, 4, 0.25).write(folder, toml), "material.density=1");
    assertRefused(() -> analysis.griffith("middle"), "Griffith", "[dynamics]");
  }

  @Test
  void refusesWhatItCannotAnalyse() throws IOException {
    Path file = Grid.of(12, 4, 0.25).write(folder, TEARING);
    Analysis analysis = wiring.load(file);
    assertRefused(() -> analysis.griffith("midle"), "Did you mean \"middle\"?");
    assertRefused(() -> analysis.griffith("top"), "runs along the outline");
    assertRefused(() -> analysis.griffith("west"), "is a group of elements");
    assertRefused(
        () -> wiring.load(file, "crack[1].points=[[0,0.5],[1,0.5]]").griffith("middle"),
        "[[crack]]");
    assertRefused(
        () ->
            wiring.load(file, "boundary[3].on=left", "boundary[3].force=[1,0]").griffith("middle"),
        "both");
    Grid.of(12, 4, 0.25)
        .keeping((column, row) -> column != 5 || row == 0 || row == 3)
        .write(folder, TEARING);
    assertRefused(() -> wiring.load(file).griffith("middle"), "is in several parts");
    Grid.of(5, 4, 0.25).write(folder, TEARING);
    assertRefused(() -> wiring.load(file).griffith("middle"), "fewer than 6 sides");
  }
}
