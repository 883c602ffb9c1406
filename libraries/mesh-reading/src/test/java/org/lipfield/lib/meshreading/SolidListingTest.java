package org.lipfield.lib.meshreading;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lipfield.api.InputException;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Facets;
import org.lipfield.lib.topology.Point;

class SolidListingTest {
  /**
   * Nodes 0 to 7 are the unit cube, and 8 is below it. 9 and a are inside; b to e repeat 0 to 3.
   */
  private static final double[][] POINTS = {
    {0, 0, 0},
    {1, 0, 0},
    {1, 1, 0},
    {0, 1, 0},
    {0, 0, 1},
    {1, 0, 1},
    {1, 1, 1},
    {0, 1, 1},
    {0, 0, -1},
    {0.6, 0.6, 0.6},
    {0.1, 0.1, 0.1},
    {0, 0, 0},
    {1, 0, 0},
    {1, 1, 0},
    {0, 1, 0}
  };

  /** Two quarter turns of a hexahedron's corners, and a mirror: together they give all 48. */
  private static final List<String> SYMMETRIES = List.of("12305674", "32670154", "45670123");

  private final List<String> warnings = new ArrayList<>();

  /** Reads cells such as "0134 013", one digit to a node. Three nodes or "2:" mark a face. */
  private Mesh mesh(String cells, Consumer<Listing> more) {
    Listing listing = new Listing(Path.of("m"), line -> "m:" + line);
    for (int node = 0; node < POINTS.length; node++) {
      listing.defineNode(node, node, POINTS[node], 0);
    }
    for (String cell : cells.split(" ", -1)) {
      int[] nodes = cell.replace("2:", "").chars().map(c -> Character.digit(c, 16)).toArray();
      int dimension = cell.startsWith("2:") ? 2 : Math.min(3, nodes.length - 1);
      int line = listing.cellCount() + 1;
      listing.addCell(
          new CellType(dimension, nodes.length, nodes.length), nodes, 100L + line, line);
    }
    more.accept(listing);
    return listing.toMesh("Mesh it", warnings::add);
  }

  private Mesh mesh(String cells) {
    return mesh(cells, listing -> {});
  }

  /** By the divergence theorem, so it is negative if the faces of the first element turn inward. */
  private static double volume(Mesh mesh) {
    Facets facets = new Facets(mesh);
    double volume = 0;
    for (int facet = 0; facet < facets.count(0); facet++) {
      List<Point> face =
          Arrays.stream(facets.nodes(0, facet)).mapToObj(node -> Domain.node(mesh, node)).toList();
      for (int k = 2; k < face.size(); k++) {
        volume += face.get(0).dot(face.get(k - 1).cross(face.get(k))) / 6;
      }
    }
    return volume;
  }

  @ParameterizedTest
  @CsvSource({
    "01234567, 8, 6",
    "01224566, 6, 3",
    "01234444, 5, 2",
    "01334444, 4, 1",
    "01234554, 6, 3"
  })
  void aHexahedronBecomesWhatItIsHoweverItIsListed(String listed, int corners, int sixths) {
    SplittableRandom random = new SplittableRandom(1);
    String cell = listed;
    for (int trial = 0; trial < 200; trial++) {
      String before = cell;
      StringBuilder turned = new StringBuilder();
      SYMMETRIES.get(random.nextInt(3)).chars().forEach(k -> turned.append(before.charAt(k - '0')));
      cell = turned.toString();
      Mesh mesh = mesh(cell);
      assertEquals(corners, mesh.cornerCount(0), cell);
      assertEquals(sixths / 6.0, volume(mesh), 1e-15, cell);
    }
  }

  @ParameterizedTest
  @CsvSource({"0314, 4, 1", "03214, 5, 2", "031475, 6, 3", "031075, 5, 2", "031444, 4, 1"})
  void aLeftHandedElementIsTurnedAndNamed(String cell, int corners, int sixths) {
    Mesh mesh = mesh(cell);
    assertEquals(corners, mesh.cornerCount(0));
    assertEquals(sixths / 6.0, volume(mesh), 1e-15);
    assertTrue(warnings.toString().contains("negative volume as listed: 101"), warnings.toString());
  }

  @Test
  void facesAreOutwardAndHaveFourNodes() {
    Mesh mesh =
        mesh(
            "01234567 03218 2:4765 018 01 2:0145 012",
            listing -> {
              GroupMembers faces = listing.newSelection();
              List.of(2, 3, 4).forEach(faces.cells()::add);
              listing.addGroup("2D", "faces", OptionalInt.empty(), faces);
            });
    Group faces = mesh.groups().get(0);
    assertArrayEquals(new int[] {4, 5, 6, 7, 1, 0, 8, 8}, faces.sides());
    assertArrayEquals(new int[] {0, 1, 4, 5, 6, 7, 8}, faces.nodes());
    assertEquals(0, faces.elements().length);
    assertEquals(
        List.of(
            "m: left out 6 nodes that no solid element uses",
            "m: left out 1 surface element on no face of a solid element"),
        warnings);
  }

  @Test
  void mergesRepeatsAndWarnsOfAConcaveCorner() {
    assertEquals(1, mesh("01234597 12305974").elementCount());
    assertTrue(warnings.get(1).contains("merged 1 repeated"), warnings.toString());
    assertTrue(warnings.get(2).contains("1 concave element"), warnings.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0134 0123       | m:2: element 102 is degenerate: it is flat
          0133            | m:1: element 101 is degenerate: it repeats a node
          01234566        | m:1: element 101 is degenerate: it repeats a node
          01324576        | m:1: element 101 is degenerate: it is twisted
          012345a7        | m:1: element 101 is degenerate: it is twisted
          0123bcde        | m:1: element 101 has no thickness, so it is a cohesive
          0134 0135       | m:2: element 102 overlaps element 101. One is inverted
          031a 0134 1346  | m:1: element 101 overlaps element 102. It is inverted
          0134 0318 0135  | m:3: element 103 overlaps element 101
          """)
  void namesWhatCannotBeSolved(String cells, String start) {
    String message = assertThrows(InputException.class, () -> mesh(cells)).getMessage();
    assertTrue(message.startsWith(start), message);
  }
}
