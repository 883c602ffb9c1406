package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lipfield.simulation.Cases.BAR;
import static org.lipfield.simulation.Cases.TENSION;
import static org.lipfield.simulation.Cases.assertRefused;
import static org.lipfield.simulation.Cases.completed;
import static org.lipfield.simulation.Cases.last;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.RunOptions;

class SupportsTest {
  /** Two unit squares that meet at (1, 1). */
  private static final Grid HINGED =
      Grid.of(4, 4, 0.5).keeping((column, row) -> column / 2 == row / 2);

  @TempDir Path folder;
  private final Wiring wiring = new Wiring();

  @Test
  void namesTheMotionThatIsFree() {
    assertRefused(() -> load(BAR), "the body is not held", "move along x");
    assertRefused(
        () -> load(BAR, "x = 0 | ux = 0", "x = 2 | ux = 1"),
        "the body is not held",
        "move along y");
    assertRefused(
        () -> load(BAR, "x = 0, y = 0 | ux = 0; uy = 0", "x = 2, y = 0 | ux = 1"),
        "free to rotate");
    assertRefused(() -> load(BAR, "x = 0 | ux = 0; uy = 1; rigid = true"), "free to rotate");
  }

  @Test
  void twoRigidPinsHoldABody() {
    Analysis analysis =
        load(BAR, "x = 0 | ux = 0; uy = 0; rigid = true", "x = 2 | ux = 1; uy = 0; rigid = true");
    assertTrue(last(completed(analysis.run(RunOptions.into(folder))), "1.fx") > 50);
  }

  @Test
  void findsALoosePiece() {
    Grid apart = BAR.keeping((column, row) -> column != 4);
    assertRefused(
        () -> load(apart, "x = 0 | ux = 0; uy = 0", "x = 2 | ux = 1"),
        "the piece of the body near (1.",
        "move along y",
        "shares no node");
  }

  @Test
  void aRigidBoundaryJoinsPieces() {
    Grid apart = BAR.keeping((column, row) -> column != 4);
    Analysis analysis =
        load(
            apart,
            "x = 0 | ux = 0; uy = 0",
            "x = [1, 1.25] | rigid = true",
            "x = 2 | force = [3, 0]");
    assertEquals(-3, last(completed(analysis.run(RunOptions.into(folder))), "0.fx"), 1e-9);
  }

  @Test
  void aHingedPieceTurns() {
    assertRefused(
        () -> load(HINGED, "x = 0 | ux = 1; uy = 0"),
        "the piece of the body near (1.",
        "rotate",
        "single nodes");
  }

  @Test
  void aThreeHingedArchStandsUnlessItsHingesAreInLine() {
    String foot = "x = 0, y = 0 | ux = 0; uy = 0";
    String crown = "x = 1, y = 1 | force = [0, -1]";
    assertRefused(() -> load(HINGED, foot, "x = 2, y = 2 | ux = 0; uy = 0", crown), "not held");
    Outcome outcome =
        completed(
            load(HINGED, foot, "x = 2, y = 1 | ux = 0; uy = 0", crown)
                .run(RunOptions.into(folder)));
    assertEquals(1, last(outcome, "0.fx"), 1e-9);
    assertEquals(1, last(outcome, "0.fy"), 1e-9);
    assertEquals(-1, last(outcome, "1.fx"), 1e-9);
  }

  /** Loads a case with boundaries named from 0, each written as "where | keys". */
  private Analysis load(Grid grid, String... boundaries) {
    StringBuilder toml = new StringBuilder(TENSION.substring(0, TENSION.indexOf("[[boundary]]")));
    for (int k = 0; k < boundaries.length; k++) {
      toml.append("[[boundary]]\nname = " + k + "\nwhere = { ");
      toml.append(boundaries[k].replace("|", "}\n").replace(';', '\n')).append('\n');
    }
    try {
      return wiring.load(grid.write(folder, toml.toString()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
