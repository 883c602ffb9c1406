package org.lipfield.lipmesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.LipMeshBuilder;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.topology.Point;
import org.lipfield.lipmesh.Blocks.Cut;

class NeighbourLipMeshBuilderTest {
  private final LipMeshBuilder builder = new NeighbourLipMeshBuilder();

  @ParameterizedTest
  @EnumSource
  void pathsAlongLinksAreNearlyStraight(Cut cut) {
    int cells = cut.dimension == 2 ? 30 : 10;
    for (double shake : new double[] {0, 0.15}) {
      LipMesh lip = builder.build(Blocks.of(cut, cells, shake, 0, centre -> true));
      int source =
          nearest(lip, new Point(cells / 2.0, cells / 2.0, cut.dimension == 2 ? 0 : cells / 2.0));
      double[] paths = paths(lip, source);
      DoubleSummaryStatistics excess =
          IntStream.range(0, paths.length)
              .filter(v -> at(lip, v).distance(at(lip, source)) > 4)
              .mapToDouble(v -> paths[v] / at(lip, v).distance(at(lip, source)) - 1)
              .summaryStatistics();
      String found =
          "%s shaken by %.2f: %.1f links an element, paths too long by %.1f%%, at worst %.1f%%"
              .formatted(
                  cut,
                  shake,
                  (double) lip.simplexCount() / lip.vertexCount(),
                  100 * excess.getAverage(),
                  100 * excess.getMax());
      System.out.println(found);
      assertTrue(excess.getAverage() <= 0.03 && excess.getMax() <= 0.06, found);
    }
  }

  @ParameterizedTest
  @EnumSource
  void noLinkCrossesASlitANotchOrAHole(Cut cut) {
    Predicate<Point> hole = p -> Math.abs(p.x() - 5.5) <= 0.5 && Math.abs(p.y() - 1.5) <= 0.5;
    Predicate<Point> corner = p -> p.x() >= 5 && p.y() >= 5 && p.z() <= 3;
    LipMesh lip = builder.build(Blocks.of(cut, 7, 0, 3, hole.or(corner).negate()));
    Set<Long> seen = new HashSet<>();
    for (int link = 0; link < lip.simplexCount(); link++) {
      assertTrue(lip.vertex(link, 0) < lip.vertex(link, 1));
      assertTrue(seen.add((long) lip.vertex(link, 0) << 32 | lip.vertex(link, 1)));
      Point from = at(lip, lip.vertex(link, 0));
      Point span = at(lip, lip.vertex(link, 1)).minus(from);
      for (int k = 0; k <= 24; k++) {
        assertFalse(hole.or(corner).test(from.plus(span.times(k / 24.0))), () -> from + " " + span);
      }
      double share = (3 - from.y()) / span.y();
      assertFalse(
          share > 0 && share < 1 && from.x() + share * span.x() <= 3, () -> from + " " + span);
    }
    assertTrue(Arrays.stream(paths(lip, 0)).allMatch(Double::isFinite));
    double volume = IntStream.range(0, lip.vertexCount()).mapToDouble(lip::measure).sum();
    assertEquals(cut.dimension == 2 ? 49 - 1 - 4 : 343 - 7 - 12, volume, 1e-9);
  }

  @ParameterizedTest
  @EnumSource
  void bodiesThatTouchAtANodeOrAnEdgeStayApart(Cut cut) {
    Predicate<Point> atEdge = p -> (p.x() < 2) == (p.y() < 2);
    Predicate<Point> atNode = atEdge.and(p -> cut.dimension == 2 || (p.x() < 2) == (p.z() < 2));
    for (double shake : new double[] {0, 0.15}) {
      for (Predicate<Point> kept : Arrays.asList(atEdge, atNode)) {
        LipMesh lip = builder.build(Blocks.of(cut, 4, shake, 0, kept));
        double[] paths = paths(lip, 0);
        for (int v = 0; v < paths.length; v++) {
          assertEquals(at(lip, v).x() + at(lip, v).y() < 4, Double.isFinite(paths[v]));
        }
      }
    }
  }

  @Test
  void twoElementsRoundASharpCornerAreStillLinked() {
    Mesh dart =
        Mesh.ofTriangles(new double[] {0, 0, 1, 0, -9, 1, -9, -1}, new int[] {0, 1, 2, 1, 0, 3});
    assertEquals(1, builder.build(dart).simplexCount());
  }

  @Test
  void aPyramidHasItsCentroidAQuarterUp() {
    double[] corners = {5, 0, 0, 7, 0, 0, 7, 2, 0, 5, 2, 0, 5, 0, 4};
    LipMesh lip = builder.build(Mesh.of(3, corners, new int[] {0, 5}, new int[] {3, 2, 1, 0, 4}));
    assertEquals(16.0 / 3, lip.measure(0), 1e-14);
    assertEquals(0, at(lip, 0).distance(new Point(5.75, 0.75, 1)), 1e-14);
  }

  @Test
  void theBestRankedBuilderGivesASolidLinks() {
    Mesh solid = Blocks.of(Cut.WEDGES, 3, 0.1, 0, centre -> true);
    LipMesh lip = new JtsLipMeshBuilder().build(solid);
    assertTrue(lip.hasOnlyLinks());
    assertEquals(builder.build(solid).simplexCount(), lip.simplexCount());
  }

  @Test
  void aFlatElementIsNamed() {
    double[] corners = {0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0};
    Mesh flat = Mesh.of(3, corners, new int[] {0, 4}, new int[] {0, 1, 2, 3});
    assertEquals(
        "element 0 has no volume",
        assertThrows(IllegalArgumentException.class, () -> builder.build(flat)).getMessage());
  }

  private static Point at(LipMesh lip, int vertex) {
    double z = lip.dimension() == 3 ? lip.coordinate(vertex, 2) : 0;
    return new Point(lip.coordinate(vertex, 0), lip.coordinate(vertex, 1), z);
  }

  private static int nearest(LipMesh lip, Point point) {
    return IntStream.range(0, lip.vertexCount())
        .boxed()
        .min(Comparator.comparingDouble(v -> at(lip, v).distance(point)))
        .orElseThrow();
  }

  /** Returns the length of the shortest path to each vertex, by Dijkstra's method. */
  private static double[] paths(LipMesh lip, int source) {
    record Reached(int vertex, double length) {}
    Incidence linksAt =
        new Incidence(lip.vertexCount(), lip.simplexCount(), link -> 2, lip::vertex);
    double[] paths = new double[lip.vertexCount()];
    Arrays.fill(paths, Double.POSITIVE_INFINITY);
    paths[source] = 0;
    PriorityQueue<Reached> front = new PriorityQueue<>(Comparator.comparingDouble(Reached::length));
    front.add(new Reached(source, 0));
    while (!front.isEmpty()) {
      Reached next = front.remove();
      int v = next.vertex();
      for (int k = linksAt.start(v); k < linksAt.end(v) && next.length() == paths[v]; k++) {
        int other = lip.vertex(linksAt.cell(k), 0) + lip.vertex(linksAt.cell(k), 1) - v;
        double length = paths[v] + at(lip, v).distance(at(lip, other));
        if (length < paths[other]) {
          paths[other] = length;
          front.add(new Reached(other, length));
        }
      }
    }
    return paths;
  }
}
