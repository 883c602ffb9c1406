package org.lipfield.lib.fem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.model.Piece;
import org.lipfield.lib.model.Term;
import org.lipfield.lib.topology.Shape;

/** A term that joins far nodes, is nonlinear, has a history and follows the load. */
class AddedTermTest {
  private static final int LENGTH = 100;
  private static final double STIFFNESS = 3;
  private static final double YIELD = 1;

  /** A tie takes this force for each unit of load, until it yields. It pulls half of the bar. */
  private static final double RATE = 1 / (1 / STIFFNESS + 2 * LENGTH / Box.YOUNG);

  private final Box bar = new Box(Shape.QUADRILATERAL, 0, LENGTH, 1);

  /** Ties along x that the load shortens, and that yield with no hardening. */
  private record Ties(int[][] nodes) implements Term {
    @Override
    public void respond(Piece piece) {
      double stretch = piece.displacement[2] - piece.displacement[0] + piece.load;
      double trial = STIFFNESS * (stretch - piece.state[0]);
      double force = Math.max(-YIELD, Math.min(YIELD, trial));
      piece.state[0] += (trial - force) / STIFFNESS;
      piece.state[1] += Math.abs(trial - force) / STIFFNESS;
      piece.energy = force * force / (2 * STIFFNESS);
      piece.plasticWork = YIELD * piece.state[1];
      piece.force[0] = -force;
      piece.force[2] = force;
      if (force == trial) {
        stiffest(piece);
        piece.forceRate[0] = -STIFFNESS;
        piece.forceRate[2] = STIFFNESS;
      }
    }

    @Override
    public void stiffest(Piece piece) {
      piece.tangent[0] = piece.tangent[10] = STIFFNESS;
      piece.tangent[2] = piece.tangent[8] = -STIFFNESS;
    }

    @Override
    public int stateSize() {
      return 2;
    }
  }

  @Test
  void tiesYieldAndUnloadElastically() {
    Equilibrium equilibrium = Statics.solved(tiedBar(), 3, false);
    Fields yielded = Statics.finish(equilibrium);
    Fields unloaded = Statics.next(equilibrium, yielded, 2.5);

    assertEquals(-2 * YIELD, yielded.stress()[0], 1e-10);
    assertEquals(2 * YIELD * (3 - YIELD / RATE), yielded.plasticWork(), 1e-10);
    assertEquals(-2 * (YIELD - 0.5 * RATE), unloaded.stress()[0], 1e-10);
    assertArrayEquals(yielded.states(), unloaded.states());
  }

  @Test
  void sensitivityFollowsTheLoadThroughTheTerm() {
    LoadSensitivity sensitivity = Statics.solved(tiedBar(), 1, false).sensitivity(0.05);
    assertEquals(RATE * (1.1 * 1.1 - 1), sensitivity.potentialEnergy(0.1), 1e-10);
  }

  @Test
  void windowHoldsBothEndsOfTheTies() {
    Equilibrium equilibrium = Statics.solved(tiedBar(), 1.5, true);
    double[] damage = new double[LENGTH];
    damage[50] = 0.9;
    equilibrium.setDamage(damage, new int[] {50});

    assertTrue(equilibrium.solve(Statics.TIGHT, false).length < LENGTH / 2);
    double length = LENGTH - 1 + 1 / bar.material().degradation(0.9);
    double force = 1.5 / (1 / STIFFNESS + 2 * length / Box.YOUNG);
    assertTrue(force < YIELD && 1.5 * RATE > YIELD);
    assertEquals(-2 * force, Statics.finish(equilibrium).stress()[0], 1e-10);
  }

  @Test
  void historyOfATermOutlivesEachTimeStep() {
    Box block = new Box(Shape.QUADRILATERAL, 0, 1, 1);
    block.hold(new int[] {0, 1, 2, 3}, 0, 0);
    Motion motion = new Motion(block.model().with(new Ties(new int[][] {{0, 1}})));
    motion.start(0, new double[8], new double[8], new double[1], new double[0]);
    for (double load : new double[] {1, 2, 0}) {
      motion.move(1, load);
      motion.accelerate();
    }
    assertEquals(4 - 3 * YIELD / STIFFNESS, motion.fields().states()[1], 1e-14);
  }

  @Test
  void nodeThatTheMeshLacksIsRefused() {
    Model model = bar.model().with(new Ties(new int[][] {{0, bar.mesh.nodeCount()}}));
    assertThrows(IllegalArgumentException.class, () -> new Body(model));
  }

  private Model tiedBar() {
    bar.values.put("poisson", 0.0);
    bar.hold(bar.nodesAt(0, 0), 0, 0);
    return bar.model().with(new Ties(new int[][] {{0, LENGTH}, {LENGTH + 1, 2 * LENGTH + 1}}));
  }
}
