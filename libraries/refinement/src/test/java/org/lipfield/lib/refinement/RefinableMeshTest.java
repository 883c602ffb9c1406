package org.lipfield.lib.refinement;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Facets;
import org.lipfield.lib.topology.Point;
import org.lipfield.lib.topology.Shapes;

class RefinableMeshTest {
  private static final int ANY = Integer.MAX_VALUE;

  private static Mesh block(String shape) {
    return switch (shape) {
      case "quadrilaterals" -> Meshes.shaken(2, 4, 1);
      case "hexahedra" -> Meshes.shaken(3, 3, 2);
      case "wedges" -> Meshes.wedges(Meshes.shaken(3, 3, 3));
      default -> Meshes.withPyramids(Meshes.shaken(3, 3, 4));
    };
  }

  private static SizeField towards(Point focus, double least) {
    return Meshes.atCentres(p -> least + 0.6 * p.distance(focus));
  }

  @ParameterizedTest
  @ValueSource(strings = {"quadrilaterals", "hexahedra", "wedges", "pyramids"})
  void conformsAndKeepsMeasuresAndShapeOverGenerations(String shape) {
    Mesh first = block(shape);
    int dimension = first.dimension();
    RefinableMesh mesh = RefinableMesh.of(first.withGroups(List.of(top(first)))).mesh();
    double quality = Meshes.worstQuality(mesh.mesh());
    Random random = new Random(5);
    for (int generation = 0; generation < 6; generation++) {
      Point focus =
          new Point(
              random.nextDouble(),
              generation % 2 == 0 ? 1 : random.nextDouble(),
              (dimension - 2) * random.nextDouble());
      double least = 0.2 / (1 << generation);
      RefinableMesh.Refined refined = mesh.refine(towards(focus, least), ANY);
      Mesh finer = refined.mesh().mesh();
      Domain domain = Domain.ofRightHanded(finer);
      // A hanging node would leave facets with no neighbour inside the block.
      assertEquals(
          2 * dimension,
          Meshes.boundary(finer).stream().mapToDouble(f -> area(finer, f).norm()).sum(),
          1e-12);
      assertEquals(1, Meshes.volume(finer), 1e-12);
      assertTrue(
          Meshes.worstQuality(finer) > quality / (dimension == 2 ? 2 : 4),
          "shape " + Meshes.worstQuality(finer) / quality);
      double[] shares = Shapes.measures(mesh.mesh());
      double[] measures = Shapes.measures(finer);
      int[] parents = refined.lineage().parents();
      for (int e = 0; e < parents.length; e++) {
        shares[parents[e]] -= measures[e];
        assertTrue(domain.size(e) < least + 0.6 * domain.centre(e).distance(focus) + 1e-12);
      }
      assertArrayEquals(new double[shares.length], shares, 1e-14);
      assertArrayEquals(
          Geometry.coordinates(finer),
          refined.lineage().interpolate(Geometry.coordinates(mesh.mesh()), dimension));
      Group top = finer.groups().get(0);
      assertArrayEquals(Meshes.nodes(finer, p -> p.y() == 1), top.nodes());
      assertEquals(
          outwardArea(Meshes.simplices(first.withGroups(List.of(top(first))))),
          outwardArea(finer),
          1e-12);
      mesh = refined.mesh();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void keepsTheElementsOfAGroup(int dimension) {
    Mesh grid = dimension == 2 ? Meshes.grid(p -> p, 4, 4) : Meshes.grid(p -> p, 4, 2, 2);
    Mesh finer =
        Meshes.refined(grid.withGroups(List.of(Meshes.elementSet(grid, e -> e % 4 == 0))), 0.15);
    Domain domain = new Domain(finer);
    Group group = finer.groups().get(0);
    assertArrayEquals(
        Meshes.elementSet(finer, e -> domain.centre(e).x() < 0.25).elements(), group.elements());
    assertArrayEquals(Meshes.nodes(finer, p -> p.x() <= 0.25), group.nodes());
    assertEquals(OptionalInt.of(7), group.number());
  }

  @Test
  void shapeStaysBoundedDownToAMillionth() {
    RefinableMesh mesh = RefinableMesh.of(block("hexahedra")).mesh();
    Mesh finer =
        mesh.refine(Meshes.atCentres(p -> 1e-6 + p.distance(new Point(0.3, 0.4, 0.6))), ANY)
            .mesh()
            .mesh();
    assertTrue(Meshes.worstQuality(finer) > Meshes.worstQuality(mesh.mesh()) / 4);
  }

  @Test
  void cutsADartThroughItsReflexCorner() {
    Mesh dart =
        Mesh.of(
            2, new double[] {0, 0, 2, 1, 0, 2, 1.5, 1}, new int[] {0, 4}, new int[] {0, 1, 2, 3});
    Mesh cut = Meshes.simplices(dart);
    assertArrayEquals(new double[] {0.25, 0.25}, Shapes.measures(cut), 1e-15);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void goesOnFromItsStoredFormToTheSameBits(int dimension) {
    Mesh ring = Meshes.ring(dimension, Meshes.polygon(12), 2, 2);
    Mesh first =
        ring.withGroups(
            List.of(
                Meshes.nodeSet(ring, "nset", p -> Math.hypot(p.x(), p.y()) < 1.1),
                Meshes.elementSet(ring, e -> e < 8)));
    RefinableMesh once =
        RefinableMesh.of(first).mesh().refine(towards(new Point(1, 0), 0.1), ANY).mesh();
    StoredMesh stored = once.store();
    RefinableMesh restored =
        new StoredMesh(stored.integers().clone(), stored.reals().clone()).restore(first);
    StoredMesh expected = once.refine(towards(new Point(0.9, 0.4), 0.03), ANY).mesh().store();
    StoredMesh actual = restored.refine(towards(new Point(0.9, 0.4), 0.03), ANY).mesh().store();
    assertArrayEquals(expected.integers(), actual.integers());
    assertArrayEquals(expected.reals(), actual.reals());
    assertArrayEquals(stored.reals(), once.store().reals());
    assertThrows(IllegalArgumentException.class, () -> stored.restore(ring));
  }

  @Test
  void stopsAtTheLimitAndRefusesBadSizes() {
    RefinableMesh mesh = RefinableMesh.of(block("hexahedra")).mesh();
    int count = mesh.refine((parent, corners) -> 0.3, ANY).mesh().mesh().elementCount();
    assertEquals(count, mesh.refine((parent, corners) -> 0.3, count).mesh().mesh().elementCount());
    assertThrows(
        TooManyElementsException.class, () -> mesh.refine((parent, corners) -> 0.3, count - 1));
    assertThrows(
        TooManyElementsException.class, () -> mesh.refine((parent, corners) -> 1e-9, 5000));
    assertThrows(
        IllegalArgumentException.class, () -> mesh.refine((parent, corners) -> Double.NaN, ANY));
    assertSame(mesh, mesh.refine((parent, corners) -> Double.POSITIVE_INFINITY, ANY).mesh());
  }

  private static Group top(Mesh mesh) {
    int stride = mesh.dimension() == 2 ? 2 : 4;
    int[] sides =
        Meshes.boundary(mesh).stream()
            .filter(facet -> Arrays.stream(facet).allMatch(node -> mesh.coordinate(node, 1) == 1))
            .flatMapToInt(
                facet -> IntStream.range(0, stride).map(k -> facet[Math.min(k, facet.length - 1)]))
            .toArray();
    return new Group(
        "surface",
        "top",
        OptionalInt.empty(),
        Meshes.nodes(mesh, p -> p.y() == 1),
        sides,
        new int[0]);
  }

  /** Returns the area of the first group's sides, by the way that each turns. Each is a facet. */
  private static double outwardArea(Mesh mesh) {
    int stride = mesh.dimension() == 2 ? 2 : 4;
    int[] sides = mesh.groups().get(0).sides();
    Facets facets = new Facets(mesh);
    double signed = 0;
    double whole = 0;
    for (int at = 0; at < sides.length; at += stride) {
      int[] side = Arrays.copyOfRange(sides, at, at + stride);
      assertTrue(facets.on(side).isPresent());
      signed += area(mesh, side).y();
      whole += area(mesh, side).norm();
    }
    assertEquals(1, whole, 1e-12);
    return signed;
  }

  private static Point area(Mesh mesh, int[] facet) {
    Point[] p = Geometry.points(mesh, facet);
    return p[1].minus(p[0]).cross(p.length == 2 ? new Point(0, 0, 1) : p[2].minus(p[0]).times(0.5));
  }
}
