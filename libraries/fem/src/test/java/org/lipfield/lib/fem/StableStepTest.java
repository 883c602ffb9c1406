package org.lipfield.lib.fem;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.topology.Shape;

class StableStepTest {
  @ParameterizedTest
  @CsvSource({
    "TRIANGLE, symmetric, 0",
    "TRIANGLE, rankine, 0",
    "QUADRILATERAL, star-convex, 0",
    "QUADRILATERAL, symmetric, 500",
    "QUADRILATERAL, symmetric, 1e6",
    "TETRAHEDRON, spectral, 0",
    "PYRAMID, symmetric, 0",
    "WEDGE, plastic, 0",
    "HEXAHEDRON, star-convex, 0"
  })
  void isBelowTheTrueLimitAndCostsUnderHalfAsManyStepsAgain(
      Shape shape, String material, double spring) {
    Box box = new Box(shape, 0.2, 3, 2, 2).of(material);
    Model model =
        spring == 0 ? box.model() : box.model().with(new GroundSprings(box.nodesAt(0, 0), spring));
    double limit = Math.min(limit(model, 0), limit(model, 1));
    double step = StableStep.of(model).step();

    assertTrue(step <= limit && step > limit / 1.5, step + " against " + limit);
  }

  /** Returns 2/ω of the whole body, squeezed and evenly damaged, from differences of its forces. */
  private static double limit(Model model, double damage) {
    Body body = new Body(model);
    IntStream.range(0, body.elementCount()).forEach(element -> body.setDamage(element, damage));
    int size = body.dofs.components();
    int dimension = body.dimension;
    double[] u = new double[size];
    Arrays.setAll(u, k -> -1e-4 * body.mesh.coordinate(k / dimension, k % dimension));
    double[] forces = new Fields(body, u, body.unloaded).forces();
    double[] masses = body.masses();
    double[] matrix = new double[size * size];
    double step = 1e-7;
    for (int j = 0; j < size; j++) {
      double[] moved = u.clone();
      moved[j] += step;
      double[] changed = new Fields(body, moved, body.unloaded).forces();
      for (int i = 0; i <= j; i++) {
        matrix[size * i + j] =
            (changed[i] - forces[i])
                / step
                / Math.sqrt(masses[i / dimension] * masses[j / dimension]);
        matrix[size * j + i] = matrix[size * i + j];
      }
    }
    return 2 / Math.sqrt(Eigenvalues.of(matrix, size)[size - 1]);
  }
}
