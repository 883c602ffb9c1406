package org.lipfield.lib.topology.cracks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lipfield.api.InputException;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;

/** Cracks in a cube of side 12, with cells of side 1. */
class SolidCrackTest {
  private static final int CELLS = 12;
  private static final Domain BRICKS = cube(0, "01324576");

  static Stream<Domain> cubes() {
    String[] tetrahedra = {"0137", "0157", "0237", "0267", "0457", "0467"};
    return Stream.of(
        BRICKS,
        cube(0.2, "01324576"),
        cube(0, tetrahedra),
        cube(0.2, tetrahedra),
        cube(0.2, "013457", "032476"));
  }

  @ParameterizedTest
  @MethodSource("cubes")
  void aSectionAtAnyAnglePartsTheBodyAndHasItsArea(Domain cube) {
    SplittableRandom random = new SplittableRandom(5);
    for (int trial = 0; trial < 8; trial++) {
      // The corners are nodes on the four upright edges.
      int[] rise = {trial == 0 ? 0 : random.nextInt(-5, 6), trial == 0 ? 0 : random.nextInt(-5, 6)};
      int low = 6 - (rise[0] + rise[1]) / 2;
      PlanePolygon section =
          polygon(
              "0 0 %s, 12 0 %s, 12 12 %s, 0 12 %s"
                  .formatted(low, low + rise[0], low + rise[0] + rise[1], low + rise[1]));
      double[] damage = broken(cube, section);
      assertFalse(joinsOppositeCorners(cube, damage), Arrays.toString(rise));
      double area = 12 * new Point(rise[0], rise[1], 12).norm();
      assertEquals(area, areaOf(cube, damage), 0.02 * area, Arrays.toString(rise));
    }
  }

  @ParameterizedTest
  @MethodSource("cubes")
  void theAreaIsThatOfTheMidSurfaceHoweverThickTheLayer(Domain cube) {
    Point middle = new Point(6, 6, 6);
    Point normal = new Point(2, 3, 11).times(1 / Math.sqrt(134));
    double[] slab = new double[cube.mesh().elementCount()];
    double[] shell = new double[slab.length];
    for (int element = 0; element < slab.length; element++) {
      Point offset = cube.centre(element).minus(middle);
      slab[element] = Math.abs(offset.dot(normal)) < 1.5 ? 1 : 0.9;
      shell[element] = Math.abs(offset.norm() - 4.5) < 0.9 ? 1 : 0;
    }
    double section = 144 / normal.z();
    assertEquals(section, areaOf(cube, slab), 0.02 * section);
    double meanOfLips = 2 * Math.PI * (3.6 * 3.6 + 5.4 * 5.4);
    assertEquals(meanOfLips, areaOf(cube, shell), 0.05 * meanOfLips);
    assertEquals(0, areaOf(cube, new double[slab.length]));
  }

  @ParameterizedTest
  @MethodSource("cubes")
  void polygonsThatShareSidesLeaveNoHinge(Domain cube) {
    for (String step : List.of("4 8", "8 4")) {
      String[] z = step.split(" ", -1);
      double[] damage =
          broken(
              cube,
              Stream.of(
                      "0 0 a, 6 0 a, 6 12 a, 0 12 a",
                      "6 0 a, 6 12 a, 6 12 b, 6 0 b",
                      "6 0 b, 12 0 b, 12 12 b, 6 12 b")
                  .map(text -> polygon(text.replace("a", z[0]).replace("b", z[1])))
                  .toArray(PlanePolygon[]::new));
      assertFalse(joinsOppositeCorners(cube, damage), step);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 0 6, 4 0 6, 4 12 6, 0 12 6                              | 48
          -5 -5 6, -5 20 6, 4 20 6, 4 -5 6                          | 48
          2 2 6, 9 2 6, 9 9 6, 7 9 6, 7 4 6, 4 4 6, 4 9 6, 2 9 6    | 34
          0 0 0, 4 0 0, 4 12 0, 0 12 0                              | 48
          0 0 12, 4 0 12, 4 12 12, 0 12 12                          | 48
          0 0 13, 4 0 13, 4 12 13                                   | 0
          12 0 6, 15 0 6, 15 12 6, 12 12 6                          | 0
          """)
  void aPolygonAlongAGridBreaksExactlyItsCells(String corners, int cells) {
    double[] damage = broken(BRICKS, polygon(corners));
    assertEquals(cells, Arrays.stream(damage).sum());
    assertEquals(cells, areaOf(BRICKS, damage), 0.03 * cells);
  }

  @Test
  void aCrackSmallerThanAnElementBreaksIt() {
    assertEquals(
        1, Arrays.stream(broken(BRICKS, polygon("3.1 3.1 3.5, 3.3 3.1 3.5, 3.1 3.3 3.6"))).sum());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 0 0, 1 1 1                                | has no area
          0 0 0, 1 1 1, 3 3 3                         | has no area
          0 0 0, 4 0 0, 4 4 0.1, 0 4 0                | is not plane
          0 0 0, 4 0 0, 0 4 0, 4 4 0                  | crosses itself
          0 0 0, 4 0 0, 2 0 0, 2 4 0                  | crosses itself
          0 0 0, 2 2 0, 4 4 0, 4 0 0, 2 2 0, 0 4 0    | crosses itself
          """)
  void refusesWhatIsNoPlanePolygon(String corners, String fault) {
    String message = assertThrows(InputException.class, () -> polygon(corners)).getMessage();
    assertTrue(message.contains(fault), message);
  }

  private static PlanePolygon polygon(String corners) {
    return new PlanePolygon(
        Arrays.stream(corners.split(", ", -1))
            .map(
                text ->
                    Arrays.stream(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
            .map(xyz -> new Point(xyz[0], xyz[1], xyz[2]))
            .toList(),
        (problem, cure) -> new InputException("case", problem, cure));
  }

  private static double[] broken(Domain cube, PlanePolygon... polygons) {
    double[] damage = new double[cube.mesh().elementCount()];
    CrackSheet sheet = new CrackSheet(cube, List.of(polygons));
    for (int k = 0; k < polygons.length; k++) {
      Arrays.stream(sheet.across(k)).forEach(element -> damage[element] = 1);
    }
    return damage;
  }

  private static double areaOf(Domain cube, double[] damage) {
    return CrackSize.of(cube, element -> 3).measure(damage);
  }

  private static boolean joinsOppositeCorners(Domain cube, double[] damage) {
    Mesh mesh = cube.mesh();
    Incidence incidence = cube.facets().incidence();
    IndexSet reached = new IndexSet(mesh.nodeCount());
    reached.add(0);
    for (int k = 0; k < reached.size(); k++) {
      for (int at = incidence.start(reached.get(k)); at < incidence.end(reached.get(k)); at++) {
        int element = incidence.cell(at);
        for (int corner = 0; damage[element] == 0 && corner < mesh.cornerCount(element); corner++) {
          reached.add(mesh.node(element, corner));
        }
      }
    }
    return reached.contains(mesh.nodeCount() - 1);
  }

  /** Cuts each cell into elements, whose corners are digits: x + 2y + 4z within the cell. */
  private static Domain cube(double jitter, String... elements) {
    SplittableRandom random = new SplittableRandom(3);
    int side = CELLS + 1;
    int[] strides = {1, side, side * side};
    double[] coordinates = new double[3 * side * side * side];
    for (int i = 0; i < coordinates.length; i++) {
      int place = i / 3 / strides[i % 3] % side;
      coordinates[i] = place + (place % CELLS == 0 ? 0 : jitter * random.nextDouble(-1, 1));
    }
    int[] nodes =
        IntStream.range(0, side * side * side)
            .filter(node -> Arrays.stream(strides).allMatch(stride -> node / stride % side < CELLS))
            .flatMap(
                first ->
                    String.join("", elements)
                        .chars()
                        .map(
                            c ->
                                first + (c & 1) + (c >> 1 & 1) * side + (c >> 2 & 1) * side * side))
            .toArray();
    int corners = elements[0].length();
    int[] offsets =
        IntStream.rangeClosed(0, nodes.length / corners).map(e -> corners * e).toArray();
    return new Domain(Mesh.of(3, coordinates, offsets, nodes));
  }
}
