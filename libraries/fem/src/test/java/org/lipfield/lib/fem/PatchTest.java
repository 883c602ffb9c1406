package org.lipfield.lib.fem;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.lib.topology.Shape;

/** Distorted elements whose outer nodes follow a linear field have its stress everywhere. */
class PatchTest {
  /** λ and μ alike, for a Poisson's ratio of a quarter. */
  private static final double LAME = Box.YOUNG / 2.5;

  @ParameterizedTest
  @CsvSource({
    "TRIANGLE, false",
    "QUADRILATERAL, false",
    "QUADRILATERAL, true",
    "TETRAHEDRON, false",
    "PYRAMID, false",
    "WEDGE, false",
    "WEDGE, true",
    "HEXAHEDRON, false",
    "HEXAHEDRON, true"
  })
  void planeAndSolid(Shape shape, boolean bBar) {
    Box box = new Box(shape, 0.2, 3, 3, 3);
    box.bBar = bBar;
    box.thickness = box.dimension == 2 ? 3 : 1;
    double z = box.dimension - 2;
    check(
        box,
        new double[][] {{1, 2, 0}, {0, -2, 3 * z}, {4 * z, 0, 5 * z}},
        new double[] {1, -2, 5 * z, 1, 1.5 * z, 2 * z},
        27);
  }

  @ParameterizedTest
  @CsvSource({"TRIANGLE, false", "QUADRILATERAL, false", "QUADRILATERAL, true"})
  void ring(Shape shape, boolean bBar) {
    Box box = new Box(shape, 0.2, 3, 3);
    box.bBar = bBar;
    box.hypothesis = Hypothesis.AXISYMMETRIC;
    check(box, new double[][] {{2, 0}, {0, -3}}, new double[] {2, -3, 2, 0, 0, 0}, 27 * Math.PI);
  }

  private static void check(Box box, double[][] gradient, double[] strain, double volume) {
    IntStream.range(0, 2 * box.dimension)
        .flatMap(face -> Arrays.stream(box.nodesAt(face / 2, 3 * (face % 2))))
        .distinct()
        .forEach(node -> box.hold(new int[] {node}, displacement(box, gradient, node)));
    Fields fields = Statics.finish(Statics.solved(box.model(), 1, false));

    double[] stress = new double[6];
    double trace = strain[0] + strain[1] + strain[2];
    Arrays.setAll(stress, k -> LAME * (2 * strain[k] + (k < 3 ? trace : 0)));
    for (int k = 0; k < fields.stress().length; k++) {
      assertEquals(strain[k % 6], fields.strain()[k], 1e-12);
      assertEquals(stress[k % 6], fields.stress()[k], 1e-10);
    }
    double density =
        IntStream.range(0, 6).mapToDouble(k -> stress[k] * strain[k] / (k < 3 ? 2 : 1)).sum();
    assertEquals(1, fields.storedEnergy() / (volume * density), 1e-13);
  }

  private static double[] displacement(Box box, double[][] gradient, int node) {
    double[] u = new double[box.dimension];
    for (int k = 0; k < u.length * u.length; k++) {
      u[k / u.length] +=
          gradient[k / u.length][k % u.length] * box.mesh.coordinate(node, k % u.length);
    }
    return u;
  }
}
