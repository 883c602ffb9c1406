package org.lipfield.mesh.unv;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.InputException;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;

class UnvReaderTest {
  /** A square of two triangles, with a slash for each line break. */
  private static final String NODES =
      "-1/2411/10 1 1 11/0.0D+00 0.0 0.0/20 1 1 11/1.0D+00 0.0 0.0/"
          + "30 1 1 11/1.0 1.0 0.0/40 1 1 11/0.0 1.0 0.0/-1/";

  private static final String ELEMENTS =
      "-1/2412/5 11 2 1 7 2/0 1 1/10 20/6 41 2 1 7 3/10 20 30/7 74 2 1 7 3/10 30 40/-1/";

  private static final String SQUARE = NODES + ELEMENTS;

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private static Group group(Mesh mesh, String kind, String name) {
    return mesh.groups().stream()
        .filter(group -> group.kind().equals(kind) && group.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private Mesh read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("m.unv"), text.replace('/', '\n'));
    return new UnvReader().read(file, warnings::add);
  }

  private void assertWarned(String expected) {
    assertTrue(warnings.toString().contains(expected), warnings::toString);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2467/3 0 0 0 0 0 0 2/foot/8 5 0 0 7 40 0 0",
        "2435/3 0 0 0 0 0 0 3/foot/8 5 0 0 7 40 0 0/23 1 0 0",
        "2429/3 0 0 0 0 0 2/foot/8 5 7 40",
        "2417/3 0 0 0 0 2/foot/8 5 7 40"
      })
  void groupsAreReadInEachFormAndInAnyOrder(String groups) throws IOException {
    Group foot = group(read("-1/" + groups + "/-1/" + ELEMENTS + NODES), "1D", "foot");
    assertEquals(OptionalInt.of(3), foot.number());
    assertArrayEquals(new int[] {0, 1, 3}, foot.nodes());
    assertArrayEquals(new int[] {0, 1}, foot.sides());
    assertEquals(List.of(), warnings);
  }

  @Test
  void aNameMayBeBlankOrANumber() throws IOException {
    Mesh mesh = read(SQUARE + "-1/2467/1 0 0 0 0 0 0 1//7 10 0 0/2 0 0 0 0 0 0 1/45/8 7 0 0/-1");
    assertArrayEquals(new int[] {0}, group(mesh, "nodes", "#1").nodes());
    assertArrayEquals(new int[] {1}, group(mesh, "2D", "45").elements());
  }

  @Test
  void otherDatasetsAreSkippedWhateverTheyHold() throws IOException {
    assertEquals(2, read("-1/2414/-1/2411/-1/-1/-1/164/-1/" + SQUARE).elementCount());
  }

  @Test
  void theOlderDatasetsAreRead() throws IOException {
    String elements = "-1/780/5 21 1 2 1 1 7 2/0 1 1 1 1/10 20/6 94 1 2 1 1 7 4/10 20 30 40/-1";
    assertEquals(4, read(NODES.replace("2411", "781") + elements).cornerCount(0));
  }

  @Test
  void springsAndUndefinedMembersAreLeftOutWithAWarning() throws IOException {
    String more = "-1/2412/8 136 2 1 7 2/10 30/-1/-1/2467/1 0 0 0 0 0 0 2/g/8 6 0 0 8 9 0 0/-1";
    assertArrayEquals(new int[] {0}, group(read(SQUARE + more), "2D", "g").elements());
    assertWarned("left out 1 spring");
    assertWarned("not defined: \"g\"");
  }

  @Test
  void onlyALocalCoordinateSystemGetsAWarning() throws IOException {
    String system = "-1/2420/1/part/1 0 0/global/1 0 0/0 1 0/0 0 1/0 0 0/-1/";
    read(system + SQUARE);
    assertEquals(List.of(), warnings);
    read(system.replace("/0 0 0/", "/5 0 0/") + SQUARE);
    assertWarned("4 nodes as global");
  }

  @ParameterizedTest
  @CsvSource({
    "6 41 2, 6 43 2, m.unv:17: elements of type 43 are not read",
    "6 41 2, 6 44 2, type 44 cannot have 3 nodes",
    "7 74 2, 6 74 2, element 6 is defined twice",
    "10 30 40, 10 30 50, 'element 7 has node 50, which is not defined'",
    "10 30 40, 10 30, dataset 2412 ends where a node of the element should be",
    "10 30 40/-1, 10 30 40, truncated",
    "/0 1 1/, /, the line should end",
    "7 74 2 1 7 3, 7 74 2 1 7 2000000000, cannot have 2000000000 nodes",
    "2412, 71, obsolete",
    "2412, 2414, no surface elements"
  })
  void faultsAreNamed(String before, String after, String expected) {
    String text = SQUARE.replace(before, after);
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(message.contains(expected), message);
  }
}
