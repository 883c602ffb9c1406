package org.lipfield.lib.fem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Shape;

class WindowTest {
  /** The damage runs out of the first window, so a wider one must be opened. */
  @ParameterizedTest
  @CsvSource({
    "TRIANGLE, symmetric, 0",
    "TRIANGLE, rankine, 0",
    "QUADRILATERAL, spectral, 0",
    "QUADRILATERAL, star-convex, -0.002",
    "HEXAHEDRON, rankine, -0.002"
  })
  void givesTheEquilibriumOfTheWholeBody(Shape shape, String material, double heat) {
    Box box = new Box(shape, 0.2, 60, shape.dimension() == 2 ? 6 : 2, 1).of(material);
    box.heat = heat;
    box.hold(box.nodesAt(0, 0), 0, 0, 0);
    box.hold(box.nodesAt(0, 60), 0.1, 0.5, 0);
    Equilibrium windowed = Statics.solved(box.model(), 1, true);
    Equilibrium whole = Statics.solved(box.model(), 1, false);
    int count = box.mesh.elementCount();
    int[] all = IntStream.range(0, count).toArray();
    Set<Integer> sizes = new HashSet<>();

    for (int reach = 1; reach <= 7; reach++) {
      double[] damage = cone(box.mesh, reach);
      windowed.setDamage(damage, all);
      whole.setDamage(damage, all);
      int[] scope = windowed.solve(Statics.TIGHT, false);
      assertEquals(count, whole.solve(Statics.TIGHT, false).length);

      assertTrue(scope.length < count / 2);
      sizes.add(scope.length);
      assertEquals(1, windowed.potentialEnergy() / whole.potentialEnergy(), 1e-9);
      for (int element : scope) {
        assertEquals(
            whole.energies().driving(0, element), windowed.energies().driving(0, element), 1e-8);
      }
    }
    assertTrue(sizes.size() > 1);
    assertArrayEquals(
        Statics.finish(whole).displacement(), Statics.finish(windowed).displacement(), 1e-8);
  }

  private static double[] cone(Mesh mesh, double radius) {
    return IntStream.range(0, mesh.elementCount())
        .map(element -> mesh.node(element, 0))
        .mapToDouble(node -> Math.hypot(mesh.coordinate(node, 0) - 20, mesh.coordinate(node, 1)))
        .map(distance -> 0.8 * Math.max(0, 1 - distance / radius))
        .toArray();
  }
}
