package org.lipfield.it.validation;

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

  @Test
  void aCrackDriftsAlongTheRows() throws IOException {
    assumeTrue(Size.CHOSEN == Size.FULL, "a short strip shows no drift");
    String[] headings = Arrays.stream(DEGREES).mapToObj(d -> d + "°").toArray(String[]::new);
    Findings drift = new Findings("drift", headings);
    Findings toughness = new Findings("drift-toughness", headings);
    for (boolean squares : new boolean[] {false, true}) {
      for (String constraint : List.of("triangle", "neighbours")) {
        List<Wake> wakes = new ArrayList<>();
        for (int degrees : DEGREES) {
          Lattice lattice = new Lattice(squares, degrees);
          Case strip =
              Case.own("strip.toml")
                  .with("mesh.file=" + lattice.write(), "solver.constraint=" + constraint);
          wakes.add(new Wake(strip.solve(lattice.name() + "-" + constraint), 16, 60));
        }
        String label = (squares ? "Squares, `" : "Triangles, `") + constraint + "`";
        drift.row(label, Bound.NONE, wakes, Wake::drift);
        toughness.row(label, Bound.NONE, wakes, wake -> wake.toughness(LENGTH, x -> 1, x -> 1));
      }
    }
    drift.publish();
    toughness.publish();
  }
}
