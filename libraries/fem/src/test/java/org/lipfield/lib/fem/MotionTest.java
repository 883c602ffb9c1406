package org.lipfield.lib.fem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lipfield.lib.topology.Shape;

class MotionTest {
  /** Each mesh has more than one tile. Under a split, its damaged elements leave the kernel. */
  @ParameterizedTest
  @CsvSource({
    "TRIANGLE, symmetric, 30, 20",
    "TRIANGLE, spectral, 30, 20",
    "TETRAHEDRON, symmetric, 8, 6",
    "TETRAHEDRON, star-convex, 8, 6",
    "TETRAHEDRON, rankine, 8, 6"
  })
  void tunedKernelGivesTheForcesAndEnergiesOfTheGeneralOne(
      Shape shape, String material, int columns, int rows) {
    Box box = new Box(shape, 0.2, columns, rows, 4).of(material);
    Body body = new Body(box.model());
    double[] u = box.shaken(0.01);
    BulkForces tuned = new BulkForces(body, u);
    tuned.start(
        new Random(1).doubles(body.elementCount(), -1, 1).map(d -> Math.max(0, d)).toArray());
    tuned.evaluate(body.unloaded, new double[0]);
    for (int element = 0; element < body.elementCount(); element += 7) {
      tuned.setDamage(element, 1);
    }
    double[] forces = new double[u.length];
    tuned.sum(0, box.mesh.nodeCount(), forces);

    assertArrayEquals(new Fields(body, u, body.unloaded).forces(), forces, 1e-12);
    tuned.evaluate(body.unloaded, new double[0]);
    Energies general = new Energies(body);
    general.measure(body.terms.everyPiece(), u, body.unloaded);
    for (int element = 0; element < body.elementCount(); element++) {
      assertEquals(general.driving(0, element), tuned.driving[0][element], 1e-13);
      assertEquals(general.driving(1, element), tuned.driving[1][element], 1e-13);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "TRIANGLE, spectral, 0",
    "QUADRILATERAL, plastic, 0.01",
    "TETRAHEDRON, star-convex, 0.01"
  })
  void timeStepAllocatesNothingAndBalancesEnergy(Shape shape, String material, double heat) {
    Box box = new Box(shape, 0.2, 3, 2, 1).of(material);
    box.heat = heat;
    box.hold(box.nodesAt(0, 0), -0.01);
    Motion motion = new Motion(box.model().with(new GroundSprings(box.nodesAt(0, 3), 50)));
    double[] rest = new double[box.dimension * box.mesh.nodeCount()];
    double[] damage = new double[box.mesh.elementCount()];
    damage[0] = 0.5;
    motion.start(0, rest, rest, damage, new double[0]);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    int steps = 500;
    double step = 1e-3;

    long before = threads.getCurrentThreadAllocatedBytes();
    for (int count = 1; count <= steps; count++) {
      motion.move(step, count * step);
      motion.accelerate();
    }
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;

    // The least object has 16 bytes. The compiler may make a few on this thread, once.
    assertTrue(allocated < 16L * steps, allocated + " bytes");
    Fields fields = motion.fields();
    double held = motion.kineticEnergy() + fields.storedEnergy() + fields.plasticWork();
    assertEquals(1, held / motion.work(), 1e-3);
  }
}
