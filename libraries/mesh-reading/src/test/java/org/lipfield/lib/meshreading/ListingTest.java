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
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lipfield.api.InputException;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Outline;
import org.lipfield.lib.topology.Shapes;

class ListingTest {
  /** Nodes 0 to 5 are two unit squares. Node 6 coincides with 1, and 9 and 10 leave the plane. */
  private static final double[][] POINTS = {
    {0, 0, 0},
    {1, 0, 0},
    {2, 0, 0},
    {0, 1, 0},
    {1, 1, 0},
    {2, 1, 0},
    {1, 0, 0},
    {0.45, 0.45, 0},
    {0.1, 0.1, 0},
    {0, 0, 1},
    {1, 1, 1}
  };

  private final Listing listing = new Listing(Path.of("m"), line -> "m:" + line);
  private final List<String> warnings = new ArrayList<>();

  /** Lists cells such as "0 1 4; 0 4 3" as the elements 101, 102 and so on, at lines 1, 2. */
  private void list(String cells) {
    for (int node = 0; node < POINTS.length; node++) {
      listing.defineNode(node, node, POINTS[node], 0);
    }
    for (String cell : cells.split("; ", -1)) {
      int[] nodes = Arrays.stream(cell.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
      int line = listing.cellCount() + 1;
      listing.addCell(
          new CellType(Math.min(nodes.length - 1, 2), nodes.length, nodes.length),
          nodes,
          100L + line,
          line);
    }
  }

  private Mesh mesh() {
    return listing.toMesh("Mesh it", warnings::add);
  }

  @Test
  void turnsMergesAndCollapsesElements() {
    list("0 3 4 1; 1 2 5 5; 4 3 0 1; 1 5 4; 5 2 1");
    Mesh mesh = mesh();
    assertEquals(6, mesh.nodeCount());
    assertArrayEquals(
        new double[] {1, 0.5, 0.5},
        IntStream.range(0, mesh.elementCount())
            .mapToDouble(e -> Shapes.signedArea(mesh, e))
            .toArray());
    assertEquals(3, mesh.cornerCount(1));
    assertEquals(
        List.of(
            "m: left out 5 nodes that no surface element uses",
            "m: merged 2 repeated elements with the first on the same nodes",
            "m: made triangles of 1 quadrilateral with a repeated node"),
        warnings);
  }

  @Test
  void keepsCoincidentNodesApart() {
    list("0 1 4 3; 6 2 5 4");
    Mesh mesh = mesh();
    assertEquals(7, mesh.nodeCount());
    assertEquals(16, Outline.of(mesh).sides().length);
    assertTrue(warnings.get(1).startsWith("m: the mesh is in 2 pieces"), warnings.toString());
  }

  @ParameterizedTest
  @CsvSource({"0 2 9, x-z, 2", "0 3 9, y-z, 1"})
  void laysAnUprightMeshInTheXyPlane(String cell, String plane, double x) {
    list(cell);
    Mesh mesh = mesh();
    assertArrayEquals(new double[] {x / 3, 1.0 / 3}, Shapes.centroids(mesh), 1e-15);
    assertTrue(warnings.get(0).contains("lies in the " + plane + " plane"), warnings.toString());
  }

  @Test
  void warnsOfASlightlyConcaveQuadrilateral() {
    list("0 1 7 3");
    assertEquals(0.45, Shapes.signedArea(mesh(), 0), 1e-15);
    assertTrue(warnings.get(1).contains("1 concave quadrilateral"), warnings.toString());
  }

  @Test
  void fitsGroupsToTheMeshAndTellsWhatLiesOffIt() {
    list("1 2 5 4; 5 2; 0 1; 3");
    GroupMembers lines = listing.newSelection();
    lines.cells().add(1);
    lines.cells().add(2);
    listing.addGroup("1D", "lines", OptionalInt.empty(), lines);
    GroupMembers point = listing.newSelection();
    point.cells().add(3);
    listing.addGroup("0D", "point", OptionalInt.empty(), point);
    List<Group> groups = mesh().groups();
    assertEquals(1, groups.size());
    assertArrayEquals(new int[] {0, 1, 3}, groups.get(0).nodes());
    assertArrayEquals(new int[] {1, 3}, groups.get(0).sides());
    assertEquals(
        List.of(
            "m: left out 1 line element on no side of a surface element",
            "m: left out groups that have no node on a surface element: \"point\"",
            "m: some nodes of these groups are on no surface element, and were left out: \"lines\""),
        warnings.subList(1, warnings.size()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 1                  | m: the mesh has no surface elements
          0 1 4; 0 1 2         | m:2: element 102 is degenerate: it has no area
          1 6 4                | m:1: element 101 is degenerate: it has no area
          0 1 1                | m:1: element 101 is degenerate: it repeats a node
          0 1 3 4              | m:1: element 101 is degenerate: its sides cross
          0 1 8 3              | m:1: element 101 is degenerate: its sides cross
          0 1 4; 0 1 3         | m:2: element 102 overlaps element 101
          0 1 4 3; 1 4 7       | m:2: element 102 overlaps element 101
          0 1 4; 0 4 3; 0 2 4  | m:3: element 103 overlaps element 101
          0 1 10               | m: the mesh has no solid elements, and its surface elements leave
          """)
  void refusesWhatCannotBeSolved(String cells, String start) {
    list(cells);
    String message = assertThrows(InputException.class, this::mesh).getMessage();
    assertTrue(message.startsWith(start), message);
  }
}
