package org.lipfield.it.validation;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How far a crack that should run straight follows the rows of a turned lattice. */
class LatticeIT {
  private static final double LENGTH = 4;
  private static final int[] DEGREES = {0, 10, 20, 30};

  private final String[] headings =
      Arrays.stream(DEGREES).mapToObj(degrees -> degrees + "°").toArray(String[]::new);
  private final Findings drift = new Findings("drift", headings);
  private final Findings toughness = new Findings("drift-toughness", headings);
  private int runs;

  @Test
  void aCrackDriftsAlongTheRows() throws IOException {
    assumeTrue(Size.CHOSEN == Size.FULL, "it needs Gmsh");
    tear(Tiling.triangles(), 2 * LENGTH, 10);
    tear(Tiling.squares(), 3 * LENGTH, 25);
    tear(Tiling.irregular(), 1.5 * LENGTH, 10);
    assertAll(drift::publish, toughness::publish);
  }

  private void tear(Tiling tiling, double farthest, double percent) throws IOException {
    for (String constraint : List.of("triangle", "neighbours")) {
      List<Wake> wakes = new ArrayList<>();
      for (int degrees : DEGREES) {
        Case strip =
            Case.own("strip.toml")
                .with("mesh.file=" + tiling.strip(degrees), "solver.constraint=" + constraint);
        wakes.add(new Wake(strip.solve("strip-" + ++runs), 16, 60));
      }
      String label = tiling.name() + ", `" + constraint + "`";
      drift.row(label, Bound.atMost(farthest), wakes, Wake::drift);
      toughness.row(
          label, Bound.within(percent, 1), wakes, wake -> wake.toughness(LENGTH, x -> 1, x -> 1));
    }
  }
}
