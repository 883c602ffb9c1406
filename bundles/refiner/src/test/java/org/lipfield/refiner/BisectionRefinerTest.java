package org.lipfield.refiner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.lipfield.api.SolveException;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.refinement.MeshRefiner;
import org.lipfield.api.refinement.Refinement;

class BisectionRefinerTest {
  private final MeshRefiner refiner = new BisectionRefiner();
  private final Mesh square = quadrilateral(0, 0, 1, 0, 1, 1, 0, 1);

  private static Mesh quadrilateral(double... xy) {
    return Mesh.of(2, xy, new int[] {0, 4}, new int[] {0, 1, 2, 3});
  }

  private static void assertRefuses(String message, Executable call) {
    assertEquals(message, assertThrows(IllegalArgumentException.class, call).getMessage());
  }

  private Mesh withSides(int... sides) {
    return square.withGroups(
        List.of(new Group("1D", "top", OptionalInt.empty(), new int[0], sides, new int[0])));
  }

  @Test
  void saysWhatIsWrongWithAMesh() {
    assertRefuses(
        "the mesh must be plane or solid, but its dimension is 1",
        () -> refiner.start(Mesh.of(1, new double[] {0, 1}, new int[] {0, 2}, new int[] {0, 1})));
    assertRefuses(
        "element 0, at (0, 0), is flat or folded, so it cannot be cut",
        () -> refiner.start(quadrilateral(0, 0, 1, 1, 1, 0, 0, 1)));
    assertRefuses(
        "element 0, at (0, 0), is flat or folded, so it cannot be cut",
        () -> refiner.start(quadrilateral(0, 0, 1, 0, 1, 1e-12, 0, 1)));
    assertRefuses(
        "the group \"top\" names node 4, outside 0 to 3", () -> refiner.start(withSides(3, 4)));
    assertRefuses(
        "the group \"top\" must list 2 nodes for each side, of which 2 differ",
        () -> refiner.start(withSides(1, 2, 3)));
  }

  @Test
  void saysWhatIsWrongWithSizesAndFields() {
    Refinement cut = refiner.start(square);
    assertRefuses("1 sizes were given for 2 elements", () -> cut.refine(new double[] {1}, 99));
    assertRefuses(
        "the size wanted in element 1 is 0.0; it must be positive",
        () -> cut.refine(new double[] {9, 0}, 99));
    assertRefuses(
        "the field has 4 values, but the mesh before refinement has 4 nodes, with 2 for each",
        () -> cut.interpolate(new double[4], 2));
    assertEquals(
        "the refined mesh would have more than 99 elements. Ask for larger sizes, or allow more",
        assertThrows(SolveException.class, () -> cut.refine(new double[] {0.01, 9}, 99))
            .getMessage());
  }
}
