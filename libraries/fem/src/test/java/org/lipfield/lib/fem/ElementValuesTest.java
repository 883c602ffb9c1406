package org.lipfield.lib.fem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.lib.topology.Shape;

class ElementValuesTest {
  /**
   * Only rigid motions cost nothing. The one exception is a ring's triangle, whose single point
   * does not feel a turn about itself; its neighbours do.
   */
  @ParameterizedTest
  @CsvSource({
    "TRIANGLE, PLANE_STRAIN, false, 3",
    "TRIANGLE, AXISYMMETRIC, false, 2",
    "QUADRILATERAL, PLANE_STRESS, false, 3",
    "QUADRILATERAL, PLANE_STRAIN, true, 3",
    "QUADRILATERAL, AXISYMMETRIC, false, 1",
    "QUADRILATERAL, AXISYMMETRIC, true, 1",
    "TETRAHEDRON, SOLID, false, 6",
    "PYRAMID, SOLID, false, 6",
    "WEDGE, SOLID, false, 6",
    "WEDGE, SOLID, true, 6",
    "HEXAHEDRON, SOLID, false, 6",
    "HEXAHEDRON, SOLID, true, 6"
  })
  void stiffnessHasFullRank(Shape shape, Hypothesis hypothesis, boolean bBar, int freeModes) {
    Box box = new Box(shape, 0.2, 2, 2, 2);
    box.hypothesis = hypothesis;
    box.bBar = bBar;
    Body body = new Body(box.model());
    TermCursor cursor = new TermCursor(body, false);
    double[] tangent = cursor.newMatrix();
    for (int element = 0; element < body.elementCount(); element++) {
      cursor.evaluateDisplaced(element, box.shaken(1), body.unloaded).tangent(tangent);
      double[] values = Eigenvalues.of(tangent, body.terms.components(element));
      assertEquals(0, values[0], 1e-12 * Box.YOUNG);
      assertEquals(0, values[freeModes - 1], 1e-12 * Box.YOUNG);
      assertTrue(values[freeModes] > 1e-3 * Box.YOUNG);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "TRIANGLE, PLANE_STRESS, false, plastic",
    "TRIANGLE, PLANE_STRAIN, false, rankine",
    "QUADRILATERAL, PLANE_STRAIN, false, spectral",
    "QUADRILATERAL, AXISYMMETRIC, true, plastic",
    "TETRAHEDRON, SOLID, false, rankine",
    "PYRAMID, SOLID, false, star-convex",
    "WEDGE, SOLID, false, symmetric",
    "HEXAHEDRON, SOLID, true, plastic"
  })
  void eachValueIsTheDerivativeOfTheOneBefore(
      Shape shape, Hypothesis hypothesis, boolean bBar, String material) {
    Box box = new Box(shape, 0.2, 2, 2, 2).of(material);
    box.hypothesis = hypothesis;
    box.bBar = bBar;
    box.heat = 0.003;
    Body body = new Body(box.model());
    body.setDamage(0, 0.6);
    int size = body.terms.components(0);
    double[] u = Arrays.copyOf(box.shaken(0.02), size);
    AppliedLoads loads = body.unloaded.at(1);
    PieceValues here = new TermCursor(body, false).valuesOf(0);
    PieceValues there = new TermCursor(body, false).valuesOf(0);
    here.evaluate(0, u, loads);
    double[] force = new double[size];
    double[] tangent = new double[size * size];
    here.force(force);
    here.tangent(tangent);
    double step = 1e-8;
    double[] actual = new double[size];
    double[] linearised = new double[size];
    for (int j = 0; j < size; j++) {
      double[] moved = u.clone();
      moved[j] += step;
      there.evaluate(0, moved, loads);
      there.force(actual);
      assertEquals(force[j], (potential(there) - potential(here)) / step, 1e-4);
      for (int i = 0; i < size; i++) {
        assertEquals(tangent[size * i + j], (actual[i] - force[i]) / step, 1e-2);
      }
      here.linearisedForce(moved, loads, linearised);
      assertArrayEquals(actual, linearised, 1e-2 * step);
    }
    assertEquals(Tangents.quadraticForm(tangent, u, size), here.curvature(u), 1e-12);
    AppliedLoads hotter = loads.at(1 + step / box.heat);
    there.evaluate(0, u, hotter);
    assertEquals(here.thermalForce(), (potential(there) - potential(here)) / step, 1e-4);
    there.force(actual);
    here.linearisedForce(u, hotter, linearised);
    assertArrayEquals(actual, linearised, 1e-2 * step);
  }

  private static double potential(PieceValues values) {
    return values.energy() + values.plasticWork();
  }
}
