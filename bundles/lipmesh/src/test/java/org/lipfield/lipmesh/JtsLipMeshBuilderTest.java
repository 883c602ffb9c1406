package org.lipfield.lipmesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.LipMeshBuilder;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.projection.SlopeConstraints;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

class JtsLipMeshBuilderTest {
  private final LipMeshBuilder builder = new JtsLipMeshBuilder();

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 18));
  }

  /** Runs through solid, holed and shattered plates of triangles, quadrilaterals and both. */
  private static Plates plate(int seed) {
    return new Plates(seed, 9, new double[] {0, 0.08, 0.35}[seed % 3], seed / 3 % 3 / 2.0);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void fitsASoundMeshAndHasItsTopology(int seed) {
    Mesh mesh = plate(seed).shaken(0.2, seed % 2 * 4, 0.3).mesh(1);
    Complex lip = checked(mesh);
    // The open body has a face, an edge or a point for each element, shared side and inner node.
    Set<Integer> inner = new HashSet<>();
    Map<List<Integer>, List<Integer>> sides = Complex.of(mesh).edges();
    sides.keySet().forEach(inner::addAll);
    sides.forEach((side, elements) -> inner.removeAll(elements.size() == 1 ? side : List.of()));
    long shared = sides.values().stream().filter(elements -> elements.size() == 2).count();
    assertEquals(
        mesh.elementCount() - shared + inner.size(),
        lip.points().size() - lip.edges().size() + lip.polygons().size());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void staysInsideAMeshOfSlivers(int seed) {
    Mesh mesh = plate(seed).shaken(1.5, 60, 1e-4).mesh(1);
    assertEquals(mesh.elementCount(), checked(mesh).points().size());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void isTheSameInEveryUnitThoughAGridIsFullOfTies(int seed) {
    Set<Set<Integer>> expected = Complex.of(builder.build(plate(seed).mesh(1))).unordered();
    for (double scale : new double[] {1e-9, 1e-3, 1 / 3.0, 25.4, 1e7}) {
      assertEquals(expected, Complex.of(builder.build(plate(seed).mesh(scale))).unordered());
    }
  }

  @Test
  void linksTwoQuadrilateralsOnceThoughTheyShareTwoSides() {
    Mesh doublet =
        Mesh.of(
            2,
            new double[] {0, 0, 1, 0, 1, 1, 0, 1, 0.5, 0.5},
            new int[] {0, 4, 8},
            new int[] {0, 1, 2, 4, 2, 3, 0, 4});
    assertEquals(1, checked(doublet).cells().size());
  }

  @Test
  void hasNoSimplexOnOneElement() {
    LipMesh lip =
        builder.build(Mesh.ofTriangles(new double[] {0, 0, 0, 3, 6, 0}, new int[] {0, 1, 2}));
    assertEquals(0, lip.simplexCount());
    assertEquals(9, lip.measure(0));
    assertEquals(2, lip.coordinate(0, 0));
  }

  @Test
  void refusesWhatIsNoPlaneMesh() {
    double[] xy = {0, 0, 1, 0, 0, 1, 2, 0, 1, 1, 2, 2};
    for (Mesh mesh :
        List.of(
            Mesh.of(3, xy, new int[] {0, 4}, new int[] {0, 1, 2, 3}),
            Mesh.of(2, xy, new int[] {0, 5}, new int[] {0, 1, 3, 5, 2}),
            Mesh.ofTriangles(xy, new int[] {0, 1, 3}),
            Mesh.ofTriangles(xy, new int[] {0, 1, 2, 0, 1, 4}))) {
      assertThrows(IllegalArgumentException.class, () -> builder.build(mesh));
    }
  }

  /** Builds a Lip-mesh, and checks what must hold on any mesh. */
  private Complex checked(Mesh mesh) {
    LipMesh built = builder.build(mesh);
    Complex body = Complex.of(mesh);
    Complex lip = Complex.of(built);
    assertEquals(
        built.simplexCount(), SlopeConstraints.of(built, DamageOptions.ofLength(1)).count());
    assertEquals(built.simplexCount(), lip.unordered().size(), "a simplex is repeated");
    assertArrayEquals(
        Complex.components(mesh.elementCount(), body.edges().values()),
        Complex.components(mesh.elementCount(), lip.edges().keySet()),
        "neighbours, and only they, are tied");
    if (!lip.polygons().isEmpty()) {
      Geometry cover = lip.union();
      assertEquals(
          0, OverlayNGRobust.overlay(cover, body.union(), OverlayNG.DIFFERENCE).getArea(), 1e-9);
      assertEquals(
          cover.getArea(), lip.polygons().stream().mapToDouble(Geometry::getArea).sum(), 1e-9);
    }
    List<LineSegment> boundary = new ArrayList<>();
    body.edges()
        .forEach(
            (side, elements) -> {
              if (elements.size() == 1) {
                boundary.add(segment(body, side));
              }
            });
    lip.edges().forEach((edge, cells) -> checkEdge(lip, edge, cells, boundary));
    return lip;
  }

  private static void checkEdge(
      Complex lip, List<Integer> edge, List<Integer> cells, List<LineSegment> boundary) {
    if (lip.cells().get(cells.get(0)).length == 2) {
      return;
    }
    LineSegment segment = segment(lip, edge);
    for (LineSegment side : boundary) {
      assertFalse(
          segment.orientationIndex(side.p0) * segment.orientationIndex(side.p1) < 0
              && side.orientationIndex(segment.p0) * side.orientationIndex(segment.p1) < 0,
          "an edge crosses the boundary or the slit");
    }
    double facingAngles = 0;
    for (int cell : cells) {
      for (int vertex : lip.cells().get(cell)) {
        if (!edge.contains(vertex)) {
          facingAngles += Angle.angleBetween(segment.p0, lip.points().get(vertex), segment.p1);
        }
      }
    }
    assertTrue(facingAngles <= Math.PI + 1e-6, "an edge is not Delaunay");
  }

  private static LineSegment segment(Complex complex, List<Integer> edge) {
    return new LineSegment(complex.points().get(edge.get(0)), complex.points().get(edge.get(1)));
  }
}
