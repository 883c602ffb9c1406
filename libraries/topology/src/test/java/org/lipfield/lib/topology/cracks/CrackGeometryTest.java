package org.lipfield.lib.topology.cracks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;

/** Cracks on an irregular mesh of the unit square. */
class CrackGeometryTest {
  private static final int CELLS = 60;
  private static final double SIZE = 1.0 / CELLS;
  private static final double LENGTH = 5 * SIZE;

  private final Random random = new Random(3);
  private final Domain domain = new Domain(jittered());
  private final List<Point> centres =
      IntStream.range(0, 2 * CELLS * CELLS).mapToObj(domain::centre).toList();
  private final CrackLayer layers = new CrackLayer(domain);
  private final CrackSize size = CrackSize.of(domain, element -> LENGTH);

  @Test
  void aLayerPartsTheNodesOnItsTwoHands() {
    Mesh mesh = domain.mesh();
    for (int trial = 0; trial < 20; trial++) {
      // Both ends are nodes of the outline, and the bend is a node inside.
      Point bend = domain.node((CELLS + 1) * random.nextInt(10, 50) + random.nextInt(10, 50));
      int[] layer =
          layers.along(
              List.of(
                  new Point(0, SIZE * random.nextInt(5, 55)),
                  bend,
                  new Point(1, SIZE * random.nextInt(5, 55))));
      Incidence incidence = Incidence.of(mesh);
      IndexSet reached = new IndexSet(mesh.nodeCount());
      reached.add(0);
      for (int k = 0; k < reached.size(); k++) {
        for (int at = incidence.start(reached.get(k)); at < incidence.end(reached.get(k)); at++) {
          for (int corner = 0;
              corner < 3 && Arrays.binarySearch(layer, incidence.cell(at)) < 0;
              corner++) {
            reached.add(mesh.node(incidence.cell(at), corner));
          }
        }
      }
      assertFalse(reached.contains(mesh.nodeCount() - 1));
    }
  }

  @Test
  void measuresAStraightCrackInAnyDirection() {
    for (int degrees = 0; degrees < 180; degrees += 15) {
      Point half = onCircle(degrees, 0.4).minus(new Point(0.5, 0.5));
      List<Point> line = List.of(new Point(0.5, 0.5).minus(half), new Point(0.5, 0.5).plus(half));
      // The element that holds a tip breaks whole, so each tip may add up to one.
      assertEquals(
          0.8 + SIZE, size.measure(cracked(List.of(line))), 1.25 * SIZE, degrees + " degrees");
    }
  }

  @Test
  void addsUpBranchesAndSeparateCracks() {
    Point fork = new Point(0.4, 0.5);
    List<List<Point>> lines =
        List.of(
            List.of(new Point(0, 0.5), fork, new Point(0.8, 0.8)),
            List.of(fork, new Point(0.8, 0.2)),
            List.of(new Point(0.1, 0.1), new Point(0.4, 0.1)));
    assertEquals(0.4 + 0.5 + 0.5 + 0.3, size.measure(cracked(lines)), 3 * SIZE);
  }

  @Test
  void followsAClosedRing() {
    List<Point> ring =
        IntStream.rangeClosed(0, 72).mapToObj(k -> onCircle(5 * (k % 72), 0.35)).toList();
    assertEquals(2 * Math.PI * 0.35, size.measure(cracked(List.of(ring))), 0.05 * 2.2);
  }

  @Test
  void damageThatHasNotBrokenIsNoCrack() {
    double[] damage = new double[domain.mesh().elementCount()];
    Arrays.fill(damage, 0.9);
    assertEquals(0, size.measure(damage));
  }

  /** Returns a broken layer along each line, in a wedge of slope 1/l. */
  private double[] cracked(List<List<Point>> lines) {
    double[] damage = new double[domain.mesh().elementCount()];
    for (List<Point> line : lines) {
      for (int broken : layers.along(line)) {
        Arrays.setAll(
            damage,
            e -> Math.max(damage[e], 1 - centres.get(e).distance(centres.get(broken)) / LENGTH));
      }
    }
    return damage;
  }

  private static Point onCircle(double degrees, double radius) {
    double angle = Math.toRadians(degrees);
    return new Point(0.5 + radius * Math.cos(angle), 0.5 + radius * Math.sin(angle));
  }

  private Mesh jittered() {
    int side = CELLS + 1;
    double[] coordinates = new double[2 * side * side];
    for (int i = 0; i < coordinates.length; i++) {
      int column = i / 2 % side;
      int row = i / 2 / side;
      boolean inside = column % CELLS != 0 && row % CELLS != 0;
      coordinates[i] =
          SIZE * ((i % 2 == 0 ? column : row) + (inside ? random.nextDouble(-0.2, 0.2) : 0));
    }
    IntStream.Builder nodes = IntStream.builder();
    for (int cell = 0; cell < CELLS * CELLS; cell++) {
      int first = cell / CELLS * side + cell % CELLS;
      int[] corners = {first, first + 1, first + side + 1, first + side};
      int turn = random.nextInt(2);
      IntStream.of(0, 1, 2, 0, 3, 2).forEach(k -> nodes.add(corners[(k + turn) % 4]));
    }
    return Mesh.ofTriangles(coordinates, nodes.build().toArray());
  }
}
