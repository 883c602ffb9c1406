package org.lipfield.mesh.gmsh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.InputException;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.meshreading.MeshFiles;
import org.lipfield.lib.topology.Shapes;

class GmshReaderTest {
  private static final Path SAMPLES = Path.of("src/test/resources/gmsh");

  private static final String SQUARE =
      """
      $MeshFormat
      2.2 0 8
      $EndMeshFormat
      $Nodes
      4
      40 0 1 0
      10 0 0 0
      9000000000 1 1 0
      20 1.0 0 0
      $EndNodes
      $Elements
      2
      8 2 2 5 1 10 20 9000000000
      3 2 0 10 9000000000 40
      $EndElements
      """;

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Mesh read(Path file) {
    return MeshFiles.read(file, List.of(new GmshReader()), warnings::add);
  }

  private Mesh read(String text) throws IOException {
    return read(Files.writeString(folder.resolve("m.msh"), text));
  }

  /** Returns each group's kind, number, and counts of nodes, sides and elements. */
  private static List<String> sizes(Mesh mesh) {
    return mesh.groups().stream()
        .map(
            g ->
                "%s %s: %s %s %s"
                    .formatted(
                        g.kind(),
                        g.number().orElseThrow(),
                        g.nodes().length,
                        g.sides().length / (mesh.dimension() == 2 ? 2 : 4),
                        g.elements().length))
        .toList();
  }

  private static List<String> names(Mesh mesh) {
    return mesh.groups().stream().map(Group::name).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "msh1", "msh22", "msh22-bin", "msh22-parametric", "msh22-bin-parametric", "msh22-part",
        "msh22-order3", "msh40", "msh40-part", "msh41", "msh41-bin", "msh41-parametric",
        "msh41-bin-parametric", "msh41-part", "msh41-bin-part", "msh41-order2"
      })
  void readsTheSameStripHoweverGmshSavedIt(String name) {
    Mesh mesh = read(SAMPLES.resolve(name + ".msh"));
    assertEquals(15, mesh.nodeCount());
    assertEquals(2, Arrays.stream(Shapes.areas(mesh)).sum(), 1e-12);
    assertEquals(
        List.of("0D 1: 1 0 0", "1D 1: 5 4 0", "1D 7: 3 2 0", "2D 1: 15 0 12", "2D 2: 9 0 4"),
        sizes(mesh));
    assertEquals(
        name.equals("msh1")
            ? List.of("#1", "#1", "#7", "#1", "#2")
            : List.of("corner", "bottom edge", "#7", "all", "côté"),
        names(mesh));
    for (int node : mesh.groups().get(2).nodes()) {
      assertEquals(1, mesh.coordinate(node, 0), 1e-12);
    }
    assertEquals(name.contains("order"), warnings.toString().contains("reduced 12 elements"));
    assertFalse(warnings.toString().contains("partition"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "msh1",
        "msh22",
        "msh22-bin",
        "msh22-order2-frame",
        "msh40",
        "msh41",
        "msh41-bin",
        "msh41-order2"
      })
  void readsTheSameSolidHoweverGmshSavedIt(String name) {
    Mesh mesh = read(SAMPLES.resolve("solid-" + name + ".msh"));
    int[] byCorners = new int[9];
    IntStream.range(0, mesh.elementCount()).forEach(e -> byCorners[mesh.cornerCount(e)]++);
    assertArrayEquals(new int[] {0, 0, 0, 0, 24, 1, 2, 0, 1}, byCorners);
    assertEquals(
        List.of(
            "0D 1: 1 0 0",
            "1D 1: 3 0 0",
            "2D 1: 6 3 0",
            "2D 2: 4 1 0",
            "3D 1: " + mesh.nodeCount() + " 0 28",
            "3D 2: 8 0 2"),
        sizes(mesh));
    assertEquals(name.contains("order"), warnings.toString().contains("reduced 28 elements"));
    warnings.removeIf(warning -> warning.contains("reduced") || warning.contains("merged 2"));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource({
    "2.2, 8, true", "2.2, 8, false", "4, 8, true", "4, 8, false",
    "4.1, 8, true", "4.1, 8, false", "4.1, 4, true", "4.1, 4, false"
  })
  void readsBothByteOrdersAndBothSizes(String version, int size, boolean bigEndian)
      throws IOException {
    byte[] bytes = BinaryTriangle.bytes(version, size, bigEndian);
    Mesh mesh = read(Files.write(folder.resolve("no extension"), bytes));
    assertArrayEquals(new double[] {3}, Shapes.areas(mesh));
    assertEquals(List.of("2D 9: 3 0 1"), sizes(mesh));
  }

  @Test
  void neverTakesOnePartitionForTheWholeMeshSilently() {
    read(SAMPLES.resolve("msh22-split_1.msh"));
    assertTrue(warnings.get(0).contains("may hold only part of a mesh"), warnings.toString());
    String message =
        assertThrows(InputException.class, () -> read(SAMPLES.resolve("msh41-split_1.msh")))
            .getMessage();
    assertTrue(message.contains("only one of 2 partitions"), message);
  }

  @Test
  void takesTagsInAnyOrderAndSkipsOtherSections() throws IOException {
    Mesh mesh = read("$Comments\n$Nodes\n$EndComments\n" + SQUARE + "$NodeData\n1\n$EndNodeData");
    assertArrayEquals(
        new double[] {2 / 3.0, 1 / 3.0, 1 / 3.0, 2 / 3.0}, Shapes.centroids(mesh), 1e-15);
    assertEquals(List.of("2D 5: 3 0 1"), sizes(mesh));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"2 5 \"a,\"b\"\"|a,\"b\"", "2 5 \"=1+1\"|=1+1", "2 5 bare|bare", "5 \"old\"|old"})
  void keepsNamesAsText(String line, String name) throws IOException {
    Mesh mesh = read(SQUARE + "$PhysicalNames\n1\n" + line + "\n$EndPhysicalNames\n");
    assertEquals(List.of(name), names(mesh));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2.2 0 8      | 3 0 8      | m.msh:2: version 3 of the MSH format is not supported
          2.2 0 8      | 2,2 0 8    | m.msh:2: "2,2" has a decimal comma
          2.2 0 8      | 2.2 1 8    | the header says binary
          1.0          | 1,0        | m.msh:9: "1,0" has a decimal comma
          1.0          | nan        | m.msh:9: expected a coordinate, but found "nan"
          1.0          | 1e31       | m.msh:9: the coordinate 1.0E31 is not a number between
          1.0 0 0      | 1.0 0      | m.msh:9: the line lacks a coordinate
          1.0 0 0      | 1.0 0 0 7  | m.msh:9: the line has too many values
          20 1.0       | 10 1.0     | m.msh:9: node 10 is defined twice
          1 10 20      | 1 10 21    | m.msh:13: element 8 uses node 21, which is not defined
          8 2 2        | 8 4 2      | m.msh:13: the line lacks a node tag
          8 2 2        | 8 34 2     | m.msh:13: element type 34 is not supported
          20 1.0 0     | 20 2.0 2   | m.msh:13: element 8 is degenerate
          $EndNodes    | 50 0 0 0   | m.msh:10: expected "$EndNodes", but found "50 0 0 0"
          $EndElements | ''         | the file ends before "$EndElements". The file is truncated
          $            | ''         | m.msh:1: this is not a Gmsh mesh
          """)
  void namesTheLineAndTheFault(String sound, String faulty, String expected) {
    String message =
        assertThrows(InputException.class, () -> read(SQUARE.replace(sound, faulty))).getMessage();
    assertTrue(message.contains(expected), message);
  }
}
