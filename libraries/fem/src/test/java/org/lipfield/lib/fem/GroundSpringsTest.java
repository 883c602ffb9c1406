package org.lipfield.lib.fem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.topology.Shape;

/** A term that no solver knows of, against closed forms. */
class GroundSpringsTest {
  private static final int LENGTH = 100;
  private static final double SPRING = 4;
  private static final double THICKNESS = 2;

  private final Box bar = new Box(Shape.QUADRILATERAL, 0, LENGTH, 1);

  @Test
  void springsAreInSeriesWithABar() {
    Fields fields = Statics.finish(Statics.solved(pulledBar(), 3, false));

    double force = 3 / (LENGTH / Box.YOUNG + 1 / (2 * SPRING));
    assertEquals(THICKNESS * force, bar.sum(fields.forces(), bar.nodesAt(0, LENGTH), 0), 1e-9);
    assertEquals(force / (2 * SPRING), fields.displacement()[0], 1e-10);
    assertEquals(THICKNESS * force * 3 / 2, fields.storedEnergy(), 1e-9);
  }

  /** The window round the first element holds the springs. That round the other condenses them. */
  @ParameterizedTest
  @ValueSource(ints = {1, 50})
  void andAreSoInAWindow(int weak) {
    Equilibrium equilibrium = Statics.solved(pulledBar(), 1, true);
    double[] damage = new double[LENGTH];
    for (double value : new double[] {0.5, 0.9}) {
      damage[weak] = value;
      equilibrium.setDamage(damage, new int[] {weak});
      int[] scope = equilibrium.solve(Statics.TIGHT, false);

      double length = LENGTH - 1 + 1 / bar.material().degradation(value);
      double force = 1 / (length / Box.YOUNG + 1 / (2 * SPRING));
      assertTrue(scope.length < LENGTH / 4 && scope[scope.length - 1] < LENGTH);
      assertEquals(force / 2, equilibrium.storedEnergy(), 1e-10);
      assertEquals(force / (2 * SPRING), Statics.finish(equilibrium).displacement()[0], 1e-10);
    }
  }

  @Test
  void blockOnSpringsSwingsAtItsNaturalFrequency() {
    Box block = new Box(Shape.QUADRILATERAL, 0, 1, 1);
    Motion motion =
        new Motion(block.model().with(new GroundSprings(new int[] {0, 1, 2, 3}, SPRING)));
    motion.start(
        0, new double[8], new double[] {0, 1, 0, 1, 0, 1, 0, 1}, new double[1], new double[0]);
    double frequency = Math.sqrt(4 * SPRING / Box.DENSITY);
    double step = 1e-3;
    for (int count = 1; count <= 3000; count++) {
      motion.move(step, count * step);
      motion.accelerate();
      Fields fields = motion.fields();
      assertEquals(Math.sin(frequency * count * step) / frequency, fields.displacement()[1], 1e-6);
      assertEquals(Box.DENSITY / 2, motion.kineticEnergy() + fields.storedEnergy(), 1e-5);
    }
  }

  private Model pulledBar() {
    bar.values.put("poisson", 0.0);
    bar.thickness = THICKNESS;
    bar.hold(bar.nodesAt(0, LENGTH), 1);
    return bar.model().with(new GroundSprings(bar.nodesAt(0, 0), SPRING));
  }
}
