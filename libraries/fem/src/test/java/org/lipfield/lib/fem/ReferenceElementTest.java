package org.lipfield.lib.fem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lipfield.lib.topology.Shape;

class ReferenceElementTest {
  @ParameterizedTest
  @EnumSource(Shape.class)
  void shapeFunctionsArePositiveAndSumToOne(Shape shape) {
    for (ReferenceElement rule :
        List.of(ReferenceElement.of(shape), ReferenceElement.quadratic(shape))) {
      assertEquals(shape.cornerCount(), rule.corners());
      for (int point = 0; point < rule.points(); point++) {
        assertTrue(Arrays.stream(rule.values()[point]).allMatch(value -> value > 0));
        assertEquals(1, Arrays.stream(rule.values()[point]).sum(), 1e-15);
        for (int axis = 0; axis < shape.dimension(); axis++) {
          int along = axis;
          assertEquals(
              0, Arrays.stream(rule.derivatives()[point]).mapToDouble(d -> d[along]).sum(), 1e-15);
        }
      }
    }
  }

  /** ∫ N₀ Nₖ is 1 over each of these, as the textbooks' consistent mass matrices have it. */
  @ParameterizedTest
  @CsvSource({
    "SEGMENT, 3 6",
    "TRIANGLE, 12 24 24",
    "TETRAHEDRON, 60 120 120 120",
    "QUADRILATERAL, 9 18 36 18",
    "WEDGE, 36 72 72 72 144 144",
    "HEXAHEDRON, 27 54 108 54 54 108 216 108"
  })
  void quadraticRuleGivesTheConsistentMass(Shape shape, String denominators) {
    ReferenceElement rule = ReferenceElement.quadratic(shape);
    String[] row = denominators.split(" ", -1);
    for (int corner = 0; corner < row.length; corner++) {
      double integral = 0;
      for (int point = 0; point < rule.points(); point++) {
        integral += rule.weights()[point] * rule.values()[point][0] * rule.values()[point][corner];
      }
      assertEquals(1, Double.parseDouble(row[corner]) * integral, 1e-14);
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SEGMENT")
  void distortedElementsFillTheirBoxAndHaveItsCentreOfMass(Shape shape) {
    Box box = new Box(shape, 0.2, 3, 2, 2);
    double[] masses = new Body(box.model()).masses();
    double mass = Box.DENSITY * (box.dimension == 2 ? 6 : 12);
    assertEquals(mass, Arrays.stream(masses).sum(), 1e-12);
    assertEquals(
        1.5 * mass,
        IntStream.range(0, masses.length)
            .mapToDouble(n -> masses[n] * box.mesh.coordinate(n, 0))
            .sum(),
        1e-12);
  }
}
