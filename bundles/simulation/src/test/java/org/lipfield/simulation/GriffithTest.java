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
