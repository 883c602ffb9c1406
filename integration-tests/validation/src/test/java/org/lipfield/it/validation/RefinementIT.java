package org.lipfield.it.validation;

import static org.junit.jupiter.api.Assertions.assertAll;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Cracks from coarse meshes that give no hint of their path. The beam, the notch, the compressed
 * plate and branching stand beside their fine meshes' checks, whose bounds they share.
 */
class RefinementIT {
  private static final double LENGTH = 4;
  private static final int[] DEGREES = {0, 5, 10, 20, 30};

  @Test
  void platePeaksAsOnTheFinestMesh() throws IOException {
    Case plate = Case.example("plate-with-hole/coarse.toml");
    Solved run =
        Size.pick(plate.with("loading.to=[1.6, 1.8]", "loading.steps=[1, 2]"), plate)
            .solve("refined-plate");
    Findings table = new Findings("refined-plate", "Lipfield");
    table.row("Triangles at the end", Bound.atMost(6000), run.mesh().elementCount());
    table.row("Peak force", Bound.within(1.5, 1.627), run.peak("right.fx"));
    table.publish();
  }

  @Test
  @EnabledIfSystemProperty(named = "validation.size", matches = "FULL")
  void panelPeaksAsOnAFineMesh() throws IOException {
    peaks("l-panel", "jack.fy", Bound.within(3, 7400));
  }

  @Test
  @EnabledIfSystemProperty(named = "validation.size", matches = "FULL")
  void shearTestPeaksAsOnAFineMesh() throws IOException {
    peaks("shear", "top.fx", Bound.within(4, 504));
  }

  @Test
  @EnabledIfSystemProperty(named = "validation.size", matches = "FULL")
  void crackLeavesTheRowsOfACoarseLattice() throws IOException {
    String[] headings = Arrays.stream(DEGREES).mapToObj(each -> each + "°").toArray(String[]::new);
    Findings drift = new Findings("refined-drift", headings);
    Findings toughness = new Findings("refined-toughness", headings);
    for (Tiling tiling : List.of(Tiling.triangles(), Tiling.squares(), Tiling.irregular())) {
      for (int resolution : new int[] {6, 12}) {
        List<Wake> wakes = new ArrayList<>();
        for (int degrees : DEGREES) {
          wakes.add(tear(tiling, degrees, resolution));
        }
        String label = tiling.name() + ", resolution " + resolution;
        drift.row(
            label, Bound.atMost(resolution == 6 ? 0.5 : 0.3), wakes, wake -> wake.drift() / LENGTH);
        toughness.row(
            label, Bound.within(4, 1), wakes, wake -> wake.toughness(LENGTH, x -> 1, x -> 1));
      }
    }
    assertAll(drift::publish, toughness::publish);
  }

  static Wake tear(Tiling tiling, int degrees, int resolution) throws IOException {
    Case strip =
        Case.own("strip.toml")
            .with("mesh.file=" + tiling.coarseStrip(degrees, 2 * LENGTH))
            .with("boundary.bottom.where={y=-20}", "boundary.top.where={y=20}")
            .with("mesh.resolution=" + resolution, "loading.steps=[1, 12]");
    String name = "refined-%c-%s-%s".formatted(tiling.name().charAt(0), degrees, resolution);
    return new Wake(strip.solve(name), 16, 60);
  }

  private static void peaks(String name, String force, Bound bound) throws IOException {
    Solved run = Case.own("coarse/" + name + ".toml").solve("refined-" + name);
    Findings table = new Findings("refined-" + name, "Lipfield");
    table.row("Triangles at the end", Bound.NONE, run.mesh().elementCount());
    table.row("Peak force, N", bound, run.peak(force));
    table.publish();
  }
}
