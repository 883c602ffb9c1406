package org.lipfield.lib.refinement;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Point;

class SimplexSizeTest {
  @Test
  void regularSimplexHasTheSizeOfItsEdgeAndASliverIsNotSmall() {
    assertEquals(2, SimplexSize.of(2, new double[] {0, 0, 2, 0, 1, Math.sqrt(3)}).size(), 1e-14);
    SimplexSize solid = SimplexSize.of(3, new double[] {1, 1, 1, 1, -1, -1, -1, 1, -1, -1, -1, 1});
    assertEquals(Math.sqrt(8), solid.size(), 1e-14);
    assertEquals(8.0 / 3, solid.volume(), 1e-14);
    assertEquals(0, solid.centre().distance(new Point(0, 0, 0)), 1e-14);
    assertTrue(SimplexSize.of(2, new double[] {0, 0, 3, 0, 1, 1e-6}).size() > 1);
  }

  /** A neighbour's cut, or a slender shape, may halve an element again. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void bisectionEndsAtTheForetoldSizeOrAtAHalvingOfIt(int dimension) {
    Random random = new Random(dimension);
    for (int seed = 0; seed < 4; seed++) {
      double wanted = random.nextDouble(0.15, 0.3);
      RefinableMesh first = RefinableMesh.of(Meshes.shaken(dimension, 2, seed)).mesh();
      RefinableMesh.Refined refined = first.refine(sizes(dimension, wanted), 100_000);
      int[] parents = refined.lineage().parents();
      int foretold = 0;
      for (int e = 0; e < parents.length; e++) {
        SimplexSize child = SimplexSize.of(refined.mesh().mesh(), e);
        double size = SimplexSize.of(first.mesh(), parents[e]).bisectedTo(wanted);
        double halvings = dimension * Math.log(size / child.regularEdge()) / Math.log(2);
        assertTrue(child.size() <= SimplexSize.allowed(dimension, wanted));
        assertEquals(Math.max(0, Math.rint(halvings)), halvings, 1e-9);
        foretold += halvings < 0.5 ? 1 : 0;
      }
      assertTrue(foretold > parents.length / 2);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void twoRefinementsCarryFieldsAsTheirJoinedLineageDoes(int dimension) {
    RefinableMesh mesh = RefinableMesh.of(Meshes.shaken(dimension, 2, 7)).mesh();
    Mesh first = mesh.mesh();
    RefinableMesh.Refined once = mesh.refine(sizes(dimension, 0.4), 100_000);
    RefinableMesh.Refined twice = once.mesh().refine(sizes(dimension, 0.25), 100_000);
    assertTrue(once.lineage().changed() && twice.lineage().changed());
    Lineage joined = once.lineage().then(twice.lineage());
    Lineage stored = Lineage.ofBisections(first, joined.parents(), joined.halvedEdges());
    double[] field = new Random(1).doubles(first.elementCount()).toArray();
    assertArrayEquals(
        twice.lineage().inherit(once.lineage().inherit(field, 1), 1), stored.inherit(field, 1));
    assertArrayEquals(
        twice.mesh().mesh().coordinates(), stored.interpolate(first.coordinates(), dimension));
  }

  private static SizeField sizes(int dimension, double wanted) {
    return (parent, corners) -> SimplexSize.of(dimension, corners).largestEdge(wanted);
  }
}
