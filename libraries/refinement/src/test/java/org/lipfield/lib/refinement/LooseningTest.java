package org.lipfield.lib.refinement;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Facets;
import org.lipfield.lib.topology.Point;
import org.lipfield.lib.topology.Shapes;

/** {@link Shaking} and {@link EdgeFlips}, between bisections. */
class LooseningTest {
  static LongStream seeds() {
    return LongStream.range(0, 8);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void generationsConformFillTheirAncestorsAndKeepTheirShape(long seed) {
    Random random = new Random(seed);
    RefinableMesh mesh = RefinableMesh.of(Meshes.shaken(2, 3, seed)).mesh();
    Mesh first = mesh.mesh();
    Lineage lineage = Lineage.unchanged(first);
    Point focus = new Point(random.nextDouble(), random.nextDouble());
    for (int generation = 0; generation < 6; generation++) {
      double least = 0.1 / (1 << generation);
      RefinableMesh.Refined refined =
          mesh.refine(Meshes.atCentres(p -> least + 0.3 * p.distance(focus)), 100_000);
      lineage = lineage.then(refined.lineage());
      int[] ancestors = lineage.parents();
      int old = mesh.mesh().nodeCount();
      Mesh bisected = refined.mesh().mesh();
      mesh = refined.mesh().loosened(e -> e % 17 == 0 ? -1 : ancestors[e], old);
      Mesh loose = mesh.mesh();

      assertArrayEquals(
          Arrays.copyOf(bisected.coordinates(), 2 * old),
          Arrays.copyOf(loose.coordinates(), 2 * old));
      double[] left = Shapes.measures(first);
      for (int e = 0; e < ancestors.length; e++) {
        assertTrue(Shapes.signedMeasure(loose, e) > 0);
        left[ancestors[e]] -= Shapes.signedMeasure(loose, e);
        if (e % 17 == 0) {
          assertEquals(SimplexSize.of(bisected, e), SimplexSize.of(loose, e));
        }
      }
      assertArrayEquals(new double[left.length], left, 1e-14);
      assertEquals(Meshes.boundary(bisected).size(), Meshes.boundary(loose).size());
      assertTrue(
          Meshes.worstQuality(loose) > Meshes.worstQuality(first) / 2,
          "shape " + Meshes.worstQuality(loose) / Meshes.worstQuality(first));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void flipsLeaveNoCornerInTheCircleOfANeighbour(long seed) {
    Mesh grid = Meshes.simplices(Meshes.shaken(2, 6, seed));
    double[] stretched = grid.coordinates();
    Arrays.setAll(stretched, k -> stretched[k] * (k % 2 == 0 ? 4 : 1));
    Mesh mesh = Mesh.ofTriangles(stretched, grid.nodes());
    assertTrue(intruders(mesh) > 0);
    assertEquals(0, intruders(Mesh.ofTriangles(stretched, EdgeFlips.of(mesh, e -> 0))));
    assertArrayEquals(mesh.nodes(), EdgeFlips.of(mesh, e -> e));
  }

  @Test
  void aSetOfNodesThatCoversAnAreaGetsEveryNewNodeThere() {
    Mesh grid = Meshes.grid(p -> new Point(4 * p.x(), p.y()), 2, 2);
    Mesh held = grid.withGroups(List.of(Meshes.nodeSet(grid, "nset", p -> p.x() <= 2)));
    RefinableMesh mesh = RefinableMesh.of(held).mesh();
    Lineage lineage = Lineage.unchanged(mesh.mesh());
    for (double size : new double[] {0.6, 0.3, 0.15}) {
      RefinableMesh.Refined refined = mesh.refine(Meshes.atCentres(p -> size), 100_000);
      lineage = lineage.then(refined.lineage());
      int[] ancestors = lineage.parents();
      mesh = refined.mesh().loosened(e -> ancestors[e], mesh.mesh().nodeCount());
    }

    assertArrayEquals(
        Meshes.nodes(mesh.mesh(), p -> p.x() <= 2), mesh.mesh().groups().get(0).nodes());
  }

  @Test
  void gridKeepsItsDiagonalsAndShakingMovesOnlyInnerNodes() {
    Mesh grid = Meshes.simplices(Meshes.grid(p -> p, 4, 4));
    assertArrayEquals(grid.nodes(), EdgeFlips.of(grid, e -> 0));
    Mesh shaken = Mesh.ofTriangles(Shaking.of(grid, e -> 0, 0), grid.nodes());
    assertArrayEquals(
        Meshes.nodes(grid, p -> p.x() % 1 > 0 && p.y() % 1 > 0),
        IntStream.range(0, grid.nodeCount())
            .filter(n -> Domain.node(grid, n).distance(Domain.node(shaken, n)) > 0)
            .toArray());
  }

  /** Counts the corners that lie in a neighbour's circle, by the determinant of lifted points. */
  private static int intruders(Mesh mesh) {
    Facets facets = new Facets(mesh);
    int count = 0;
    for (int side = 0; side < 3 * mesh.elementCount(); side++) {
      int other = facets.across(side / 3, side % 3);
      for (int corner = 0; other != Facets.NONE && corner < 3; corner++) {
        Point apex = Domain.node(mesh, mesh.node(other, corner));
        Point[] lifted =
            Arrays.stream(Geometry.nodes(mesh, side / 3))
                .mapToObj(n -> Domain.node(mesh, n).minus(apex))
                .map(p -> new Point(p.x(), p.y(), p.dot(p)))
                .toArray(Point[]::new);
        count += lifted[0].cross(lifted[1]).dot(lifted[2]) > 1e-9 ? 1 : 0;
      }
    }
    return count;
  }
}
