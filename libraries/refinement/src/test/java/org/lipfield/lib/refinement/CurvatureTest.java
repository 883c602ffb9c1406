package org.lipfield.lib.refinement;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;
import org.lipfield.lib.topology.Shapes;

class CurvatureTest {
  private static double radius(Point p) {
    return Math.hypot(p.x(), p.y());
  }

  private static void assertSound(Mesh first, Mesh finer) {
    Domain.ofRightHanded(finer);
    double kept = Meshes.worstQuality(finer) / Meshes.worstQuality(Meshes.simplices(first));
    assertTrue(kept > 0.25, "shape " + kept);
  }

  /** A chord of the twelve misses the circle by 0.034 radii, and one of the eight by 0.076. */
  @ParameterizedTest
  @CsvSource({"2, 12, 2, 0.0002", "2, 8, 1, 0.001", "3, 12, 2, 0.002"})
  void aHoleBecomesRound(int dimension, int sides, int layers, double tolerance) {
    Mesh ring = Meshes.ring(dimension, Meshes.polygon(sides), 2, layers);
    Mesh finer = Meshes.refined(ring, dimension == 2 ? 0.05 : 0.25);
    assertSound(ring, finer);
    for (Point p : Meshes.boundaryPoints(finer)) {
      double miss = Math.min(Math.abs(radius(p) - 1), Math.abs(radius(p) / 2 - 1));
      assertTrue(
          miss < tolerance || (dimension == 3 && (p.z() == 0 || p.z() == 1)),
          p + " misses by " + miss);
    }
    assertEquals(3 * Math.PI, Meshes.volume(finer), 0.02);
  }

  @Test
  void aSphereBecomesRound() {
    Mesh shell =
        Meshes.grid(
            p ->
                Geometry.unit(
                        new Point(Math.tan(1.5 * p.x() - 0.75), Math.tan(1.5 * p.y() - 0.75), 1))
                    .times(1 + p.z()),
            4,
            4,
            2);
    Mesh finer = Meshes.refined(shell, 0.2);
    assertSound(shell, finer);
    List<Point> inner = Meshes.boundaryPoints(finer).stream().filter(p -> p.norm() < 1.03).toList();
    assertTrue(inner.size() > 60);
    inner.forEach(p -> assertEquals(1, p.norm(), 0.003));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void cornersChamfersAndNotchesStay(int dimension) {
    List<List<Point>> outlines =
        List.of(
            Meshes.polygon(4),
            Meshes.polygon(6),
            points(2, -1, 2, 1, 1, 2, -1, 2, -2, 1, -2, -1, -1, -2, 1, -2),
            points(2, -2, 2, 2, 1, 2, 0, 1.7, -1, 2, -2, 2, -2, -2),
            points(2, -2, 2, 1, 1, 1.4, 0, 1.5, -1, 1.5, -2, 1.5, -2, -2));
    for (List<Point> outline : outlines) {
      Mesh ring = Meshes.ring(dimension, outline, 1.5, 1);
      RefinableMesh cut = RefinableMesh.of(ring).mesh();
      RefinableMesh.Refined refined = cut.refine((parent, corners) -> 0.7, 99_999);
      assertArrayEquals(
          refined.lineage().interpolate(Geometry.coordinates(cut.mesh()), dimension),
          Geometry.coordinates(refined.mesh().mesh()),
          outline.toString());
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "2, 3", "3, 1", "3, 3"})
  void linesBetweenFilletsStayExactlyStraight(int dimension, int pieces) {
    List<Point> outline = new ArrayList<>();
    Point[] centres = {
      new Point(0.5, 0.5), new Point(-0.5, 0.5), new Point(-0.5, -0.5), new Point(0.5, -0.5)
    };
    for (int k = 0; k < 4; k++) {
      outline.addAll(Meshes.arc(centres[k], 1, 90 * k, 90 * k + 90, 3));
      Point end = outline.get(outline.size() - 1);
      for (int piece = 1; piece < pieces; piece++) {
        outline.add(
            end.plus(centres[(k + 1) % 4].minus(centres[k]).times((double) piece / pieces)));
      }
    }
    Mesh finer = Meshes.refined(Meshes.ring(dimension, outline, 2, 2), dimension == 2 ? 0.1 : 0.35);
    for (Point p : Meshes.boundaryPoints(finer)) {
      double far = Math.max(Math.abs(p.x()), Math.abs(p.y()));
      double near = Math.min(Math.abs(p.x()), Math.abs(p.y()));
      double fromCentre = Math.hypot(far - 0.5, Math.max(0, near - 0.5));
      if (dimension == 2 ? fromCentre < 1.2 : fromCentre < 1.2 && p.z() > 0 && p.z() < 1) {
        assertEquals(1, fromCentre, near <= 0.5 ? 0 : 0.004, p.toString());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aFibreBecomesRound(int dimension) {
    Mesh ring = Meshes.ring(dimension, Meshes.polygon(12), 2, 2);
    Mesh finer =
        Meshes.refined(ring.withGroups(List.of(Meshes.elementSet(ring, e -> e % 2 == 0))), 0.25);
    double[] measures = Shapes.measures(finer);
    // The polygons hold 3.75.
    assertEquals(
        1.25 * Math.PI,
        Arrays.stream(finer.groups().get(0).elements()).mapToDouble(e -> measures[e]).sum(),
        0.02);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theFacesOfACurvedSlitStayApartAndAlike(int dimension) {
    Mesh inner = Meshes.ring(dimension, Meshes.polygon(12), 1.5, 1);
    Mesh outer =
        Meshes.ring(dimension, Meshes.polygon(12).stream().map(p -> p.times(1.5)).toList(), 1.5, 1);
    Mesh both =
        Meshes.beside(inner, outer).withGroups(List.of(Meshes.elementSet(inner, e -> true)));
    RefinableMesh mesh = RefinableMesh.of(both).mesh();
    Mesh finer =
        mesh.refine(Meshes.atCentres(p -> radius(p) < 1.5 && p.x() > 0 ? 0.2 : 9), 99_999)
            .mesh()
            .mesh();
    Set<Integer> inside =
        Arrays.stream(finer.groups().get(0).nodes()).boxed().collect(Collectors.toSet());
    Map<Boolean, Set<Set<Point>>> faces =
        Meshes.boundary(finer).stream()
            .filter(
                facet ->
                    Arrays.stream(Geometry.points(finer, facet))
                        .allMatch(p -> Math.abs(radius(p) - 1.5) < 0.005))
            .collect(
                Collectors.partitioningBy(
                    facet -> inside.contains(facet[0]),
                    Collectors.mapping(
                        facet -> Set.of(Geometry.points(finer, facet)), Collectors.toSet())));
    assertEquals(faces.get(true), faces.get(false));
    assertTrue(faces.getOrDefault(true, Set.of()).size() > (dimension == 2 ? 12 : 48) + 10);
  }

  @Test
  void aFaceDoesNotBulgeAcrossANarrowGap() {
    Mesh inner = Meshes.ring(2, Meshes.polygon(12), 1.5, 1);
    Mesh outer =
        Meshes.ring(2, Meshes.polygon(12).stream().map(p -> p.times(1.51)).toList(), 1.5, 1);
    Mesh both =
        Meshes.beside(inner, outer).withGroups(List.of(Meshes.elementSet(inner, e -> true)));
    Mesh finer =
        RefinableMesh.of(both)
            .mesh()
            .refine(Meshes.atCentres(p -> radius(p) < 1.44 ? 0.1 : 9), 99_999)
            .mesh()
            .mesh();
    for (Point p : Geometry.points(finer, finer.groups().get(0).nodes())) {
      double fromMiddle = Math.IEEEremainder(Math.atan2(p.y(), p.x()) - Math.PI / 12, Math.PI / 6);
      assertTrue(radius(p) * Math.cos(fromMiddle) < 1.51 * Math.cos(Math.PI / 12));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aLayerThinnerThanItsBulgeIsNotFolded(int dimension) {
    Mesh ring = Meshes.ring(dimension, Meshes.polygon(12), 1.06, 2);
    assertSound(ring, Meshes.refined(ring, dimension == 2 ? 0.03 : 0.2));
  }

  private static List<Point> points(double... xy) {
    return IntStream.range(0, xy.length / 2)
        .mapToObj(k -> new Point(xy[2 * k], xy[2 * k + 1]))
        .toList();
  }
}
