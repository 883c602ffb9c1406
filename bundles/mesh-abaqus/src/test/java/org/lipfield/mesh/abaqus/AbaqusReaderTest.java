package org.lipfield.mesh.abaqus;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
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
import org.lipfield.api.InputException;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.meshreading.MeshFiles;
import org.lipfield.lib.topology.Shapes;

class AbaqusReaderTest {
  private static final Path SAMPLES = Path.of("src/test/resources/abaqus");
  private static final String NODES = "1, 0., 0.\n2, 1., 0.\n3, 0., 1.\n";
  private static final String ELEMENT = "*Element, type=CPE3, elset=Body\n1, 1, 2, 3\n";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Mesh read(Path file) {
    return MeshFiles.read(file, List.of(new AbaqusReader()), warnings::add);
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private void assertRefused(Path file, String expected) {
    String message = assertThrows(InputException.class, () -> read(file)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  /** Returns a line for each group, with its nodes, its sides and its elements. */
  private static String groups(Mesh mesh) {
    StringBuilder text = new StringBuilder();
    for (Group group : mesh.groups()) {
      text.append(group.kind()).append(':').append(group.name());
      for (int[] members : List.of(group.nodes(), group.sides(), group.elements())) {
        text.append(' ').append(Arrays.toString(members).replace(",", ""));
      }
      text.append('\n');
    }
    return text.toString();
  }

  private List<String> warningsAfterTheFileName() {
    return warnings.stream().map(warning -> warning.split("inp: ", 2)[1]).toList();
  }

  @Test
  void readsAFlatFileWrittenByHand() {
    Mesh mesh = read(SAMPLES.resolve("flat.inp"));
    assertArrayEquals(
        new double[] {0.5, 0.5, 5 / 3.0, 1 / 3.0, 4 / 3.0, 2 / 3.0}, Shapes.centroids(mesh), 1e-12);
    assertEquals(
        """
        elset:square [0 1 3 4] [] [0]
        elset:côté [1 2 4 5] [] [1 2]
        elset:Layer [0 1 2 3 4 5] [] [0 1]
        elset:bar [0 1] [0 1] []
        nset:low [0 1 2] [] []
        nset:top [3 4 5] [] []
        nset:a, b [0 1 2 3 4 5] [] []
        nset:corners [0 1 3 4] [] []
        surface:right [2 5] [2 5] []
        surface:skin [1 2 4 5] [1 2 2 5 5 4] []
        surface:tip [5] [] []
        surface:both [2 5] [2 5] []
        """,
        groups(mesh));
    assertEquals(
        List.of(
            "left out the elements of these types: \"MASS\"",
            "merged 2 repeated elements with the first on the same nodes"),
        warningsAfterTheFileName());
  }

  @Test
  void placesInstancesAndResolvesTheSetsOfTheAssembly() {
    Mesh mesh = read(SAMPLES.resolve("assembly.inp"));
    assertArrayEquals(new double[] {1, 0.5, 10.5, 2, 1, 6}, Shapes.centroids(mesh), 1e-12);
    assertEquals(
        """
        elset:Tile-1.Body [0 1 2 3] [] [0]
        elset:Tile 2.Body [4 5 6 7] [] [1]
        elset:Own [8 9 10] [] [2]
        nset:Ends [1 5] [] []
        nset:Mixed [1 4 5 10] [] []
        elset:Tiles [0 1 2 3 4 5 6 7] [] [0 1]
        surface:Tops [2 3 6 7] [2 3 6 7] []
        """,
        groups(mesh));
    assertEquals(
        List.of(
            "only shared nodes join elements, so these constraints are not applied: \"*TIE\"",
            "left out parts that no instance places: \"Spare\"",
            "left out 1 node that no surface element uses",
            "the mesh is in 3 pieces that share no side, and are not joined",
            "left out groups that have no node on a surface element: \"Pin\""),
        warningsAfterTheFileName());
  }

  @Test
  void readsSolidsWithTheirFaces() {
    Mesh mesh = read(SAMPLES.resolve("solid.inp"));
    assertArrayEquals(
        new int[] {8, 6, 5, 4}, IntStream.range(0, 4).map(mesh::cornerCount).toArray());
    assertEquals(7, mesh.coordinate(11, 2));
    assertEquals(
        """
        elset:Cube [0 1 2 3 4 5 6 7] [] [0]
        elset:Wedge [1 2 5 6 8 9] [] [1]
        elset:Roof [4 5 6 7 9 10 11] [] [2 3]
        elset:Skin [0 3 4 7] [3 0 4 7] []
        surface:Bottom [0 1 2 3 8] [0 3 2 1 8 1 2 2] []
        surface:Front [0 1 4 5 8 9 10 11] [0 1 5 4 1 8 9 5 4 5 10 10 5 9 11 11] []
        surface:Left [0 3 4 7] [3 0 4 7] []
        surface:Rim [0 3] [] []
        surface:Free [5 6 9 11] [5 9 11 11 9 6 11 11 6 5 11 11] []
        """,
        groups(mesh));
    assertEquals(
        List.of(
            "made wedges, pyramids or tetrahedra of 1 element with a repeated node",
            "left out groups that have no node on a solid element: \"Collapsed\""),
        warningsAfterTheFileName());
  }

  @ParameterizedTest
  @CsvSource({
    "C3D10M, 10, 4",
    "C3D15, 15, 6",
    "C3D20R, 20, 8",
    "SC8R, 8, 8",
    "DC3D6, 6, 6",
    "U1, 4, 4",
    "U2, 8, 8",
    "U3, 20, 8"
  })
  void tellsASolidByItsName(String type, int nodes, int corners) throws IOException {
    StringBuilder text = new StringBuilder("*Node\n1,0,0\n2,1,0\n3,1,1\n4,0,1\n");
    text.append("5,0,0,1\n6,1,0,1\n7,1,1,1\n8,0,1,1\n");
    IntStream.rangeClosed(9, 20).forEach(node -> text.append(node).append('\n'));
    text.append("*Element, type=").append(type).append("\n1");
    String first = corners == 8 ? "12345678" : "123567";
    for (int k = 0; k < nodes; k++) {
      text.append(k == 15 ? ",\n" : ", ").append(k < corners ? first.charAt(k) - '0' : k + 1);
    }
    Mesh mesh = read(write("m.inp", text.toString()));
    assertEquals(List.of(3, corners), List.of(mesh.dimension(), mesh.cornerCount(0)));
    assertEquals(nodes > corners, warnings.toString().contains("second or higher order"));
  }

  @Test
  void readsAPartThatHasNoAssembly() throws IOException {
    Mesh mesh = read(write("m.inp", "*Part, name=P\n*Node\n" + NODES + ELEMENT + "*End Part"));
    assertEquals("elset:Body [0 1 2] [] [0]\n", groups(mesh));
    assertTrue(warnings.get(0).contains("no instance"), warnings.toString());
  }

  @Test
  void followsIncludesIntoTheMiddleOfABlock() throws IOException {
    write("mesh/Nodes.txt", "1, 0., 0.\n*Include, input=more.txt\n");
    write("mesh/more.txt", "2, 4., 0.");
    write("my elements.txt", "1, 1, 2, 3");
    String main =
        """
        *Node
        *INCLUDE, INPUT=mesh\\Nodes.txt
        3, 0., 1.
        *Element, type=CPS3, input="my elements.txt"
        """;
    assertArrayEquals(new double[] {2}, Shapes.areas(read(write("m.inp", main))));
    write("my elements.txt", "\n\n1, 1, 2, 2");
    assertRefused(folder.resolve("m.inp"), "my elements.txt:3: element 1 is degenerate");
  }

  @Test
  void warnsOfASetThatNamesDeletedElements() throws IOException {
    read(write("m.inp", "*Node\n" + NODES + ELEMENT + "*Elset, elset=Old\n1, 9"));
    assertEquals(
        List.of("these groups name nodes or elements that are not in the mesh: \"Old\""),
        warningsAfterTheFileName());
  }

  @ParameterizedTest
  @CsvSource({
    "CPE6M, 6, 3",
    "CPS8R, 8, 4",
    "M3D9, 9, 4",
    "S4R, 4, 4",
    "STRI65, 6, 3",
    "R3D3, 3, 3",
    "CPEG4H, 4, 4",
    "DC2D8, 8, 4",
    "CAX4P, 4, 4",
    "VU7, 8, 4"
  })
  void tellsAnElementByItsName(String type, int nodes, int corners) throws IOException {
    StringBuilder text = new StringBuilder("*Node\n1,0,0\n2,1,0\n3,1,1\n4,0,1\n5\n6\n7\n8\n9\n");
    text.append("*Element, type=").append(type).append("\n1");
    IntStream.rangeClosed(1, nodes).forEach(node -> text.append(", ").append(node));
    assertEquals(corners, read(write("m.inp", text.toString())).cornerCount(0));
    assertEquals(nodes > corners, warnings.toString().contains("second or higher order"));
    assertEquals(type.startsWith("CAX"), warnings.toString().contains("axisymmetric"));
  }

  /** Each addition follows two squares, of which the second is a shell. A slash is a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          *Surface, name=A/1, S3                 | surface:A [3 4] [4 3] []
          *Surface, name=A/2, S3                 | surface:A [1 2] [1 2] []
          *Surface, name=A/2, E1                 | surface:A [1 2] [1 2] []
          *Surface, name=A/2, S5                 | surface:A [4 5] [5 4] []
          *Surface, name=A/2, S2                 | surface:A [1 2 4 5] [] [1]
          *Surface, name=A/1, SP                 | surface:A [0 1 3 4] [] [0]
          *Surface, name=A/2, EDGE               | surface:A [1 2 4 5] [1 2 2 5 5 4] []
          *Surface, name=A/2, INTERIOR           | ''
          *Nset, nset="a 1"/1/*Nset, nset="a1"/2/*Nset, nset=B/"A 1" | nset:a 1 [0] [] []/nset:a1 [1] [] []/nset:B [0] [] []
          *Nset, nset=a 1/1/*Nset, nset=B/A1     | nset:a 1 [0] [] []/nset:B [0] [] []
          *Nset, nset=a 1/1/*Nset, nset=a1/2     | nset:a 1 [0 1] [] []
          *Nset, nset=A,/** note/ generate/1,3,2 | nset:A [0 2] [] []
          *Elset, elset=A/2.0, -1                | elset:A [1 2 4 5] [] [1]
          *Node, nset=A/3,2,0,0,0,0,-1           | nset:A [2] [] []
          *Element, type=T2D2, elset=A/9., 1.0, 2.00 | elset:A [0 1] [0 1] []
          """)
  void readsWhatOtherProgramsWrite(String addition, String expected) throws IOException {
    String squares =
        "*Node/1,0.,0./2,1.,0./3,2.,0./4,0.,1./5,1.,1./6,2.,1./"
            + "*Element, type=CPS4/1,1,2,5,4/*Element, type=S4R/2,2,3,6,5/";
    Mesh mesh = read(write("m.inp", (squares + addition).replace('/', '\n')));
    assertEquals(expected.replace('/', '\n'), groups(mesh).strip());
    assertEquals(expected.isEmpty(), warnings.toString().contains("did not read"));
  }

  @Test
  void aReferenceMayStartWithTheAssembly() throws IOException {
    String text =
        "*Part, name=P\n*Node\n"
            + NODES
            + ELEMENT
            + """
            *End Part
            *Assembly, name=Rig
            *Instance, name=P-1, part=P
            *End Instance
            *Nset, nset=Tip
            P-1.3
            *End Assembly
            *Nset, nset=A
            Rig.Tip, RIG.P-1.1
            *Elset, elset=B
            Rig.P-1.Body
            """;
    assertTrue(
        groups(read(write("m.inp", text)))
            .endsWith("nset:A [0 2] [] []\nelset:B [0 1 2] [] [0]\n"));
  }

  /** Each fault follows a sound mesh of six lines. A slash stands for a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          *Node/4, 0,5, 1                   | :8: "4, 0,5, 1" has a decimal comma
          *Node/4,0,5,1,25                  | :8: "4,0,5,1,25" has a decimal comma
          *Node/4;0,5;1                     | :8: "4;0,5;1" has a decimal comma
          *Node/4, <width>, 0.              | :8: "<width>" refers to a *Parameter
          *Node/3, 5., 5.                   | :8: node 3 is defined twice
          2, 1, 2/3, 1, 2, 3                | :7: element 2 has 2 of its 3 nodes
          2, 1, 2, 3, 1                     | :7: element 2 has more than 3 nodes
          2, 1, 2, 7                        | :7: element 2 uses node 7, which is not defined
          1, 3, 2, 1                        | :7: element 1 is defined twice
          *Element                          | :7: *ELEMENT lacks its TYPE parameter
          *Element, type=CIN3D8             | :7: the element type "CIN3D8" is not supported
          *Element, type=COH2D4             | :7: the element type "COH2D4" is not supported
          *Elset, elset=A/Bodi              | :8: no element set "Bodi" is defined before this line. Did you mean "Body"?
          *Elset, elset=A, generate/9, 1    | :8: this is no range
          *Nset, nset=A, instance=X         | :7: there is no instance "X"
          *Surface, name=A/Body, S4         | :8: an element with 3 sides has no face "S4"
          *Instance, name=A, part=P/*End Instance | :7: there is no part "P"
          *Part, name=P                     | :7: the file ends before *END PART. The file is truncated
          *Part, name=P/*Assembly           | :8: *ASSEMBLY lies inside *PART
          *End Part                         | :7: *END PART has no *PART before it
          2, 1, <n>, 3                      | :7: "<n>" refers to a *Parameter
          2, 1, 2.5, 3                      | :7: element 2 uses node "2.5", which is not defined
          *Node/4,0,5,1,25,0,0              | :8: "4,0,5,1,25,0,0" has a decimal comma
          *Node/4/5,1./*Element,type=U1/2,1,2,5,4 | :11: element 2 has no thickness, so it is a cohesive
          *Elgen                            | :7: *ELGEN makes or moves nodes or elements
          *System/1., 1., 0., 1., 1., 0.    | :7: the points of *SYSTEM define no axis
          *Include, input=none.inp          | :7: the included file "none.inp" is not there
          """)
  void namesTheLineAndTheFault(String fault, String expected) throws IOException {
    assertRefused(
        write("m.inp", "*Node\n" + NODES + ELEMENT + fault.replace('/', '\n')), "m.inp" + expected);
  }
}
