package org.lipfield.lib.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lipfield.lib.model.Piece;
import org.lipfield.lib.model.Term;

/** A term reaches both steppers through the model alone. The bar has unit modulus and density. */
class TermTest {
  private static final double AREA = 0.02;
  private static final double PENALTY = 1;

  private final Specimen bar = new Specimen(100, 1, 1, AREA, cell -> true);

  /** A wall that pushes back each node of the bar's end once it has crossed a gap along x. */
  private record Wall(int[][] nodes, double gap) implements Term {
    @Override
    public void respond(Piece piece) {
      double depth = piece.displacement[0] - gap;
      if (depth > 0) {
        piece.energy = PENALTY * depth * depth / 2;
        piece.force[0] = PENALTY * depth;
        stiffest(piece);
      }
    }

    @Override
    public void stiffest(Piece piece) {
      piece.tangent[0] = PENALTY;
    }
  }

  @Test
  void barIsPushedAcrossAGapAndAgainstAWall() {
    int[] pushed = bar.nodesAt(0, 0);
    bar.hold(pushed, 1.0, 0.0, false, 0);
    addWall(0.1);
    List<Solution> steps = bar.run(0.05, 0.3, -0.2);

    double[] forces =
        steps.stream().mapToDouble(s -> Specimen.sum(s.forces(), pushed, 0)).toArray();
    assertArrayEquals(new double[] {0, 0.2 / (1 / AREA + 1 / (2 * PENALTY)), 0}, forces, 1e-10);
  }

  @Test
  void barLeavesAWallAfterTheWaveHasRunThereAndBack() {
    addWall(0);
    double speed = 0.01;
    List<Solution> steps = bar.run(bar.thrown(speed, 3, 6));

    // Its end rests until t = 2 L / c, and then leaves as fast as it came.
    int end = 2 * bar.nodesAt(0, 1)[0];
    for (Solution step : steps) {
      double expected = -speed * Math.max(0, step.state().instant() - 2);
      assertEquals(expected, step.state().displacement()[end], 0.05 * speed);
      assertEquals(0, step.energyDrift(), 0.02);
    }
  }

  private void addWall(double gap) {
    bar.values.put("poisson", 0.0);
    bar.terms.add(
        new Wall(
            Arrays.stream(bar.nodesAt(0, 1)).mapToObj(n -> new int[] {n}).toArray(int[][]::new),
            gap));
  }
}
