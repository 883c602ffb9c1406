package org.lipfield.mesh.med;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lipfield.api.InputException;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;

/** meshio's sample has no checksums, so a test can patch it. The others come from MED's library. */
class MedReaderTest {
  private static final String PLAIN = "med/meshio-bin.med";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private static Group group(Mesh mesh, String kind, String name) {
    return mesh.groups().stream()
        .filter(group -> group.kind().equals(kind) && group.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private Mesh read(Path file) {
    return new MedReader().read(file, warnings::add);
  }

  private static Path sample(String name) {
    return Path.of("src/test/resources", name);
  }

  /** Returns a copy of a sample in which some bytes, given as text, are replaced. */
  private Path patched(String name, String before, String after) throws IOException {
    String bytes = Files.readString(sample(name), StandardCharsets.ISO_8859_1);
    assertTrue(bytes.contains(before), before);
    return Files.writeString(
        folder.resolve("mesh"), bytes.replace(before, after), StandardCharsets.ISO_8859_1);
  }

  private void assertRefused(Path file, String expected) {
    String message = assertThrows(InputException.class, () -> read(file)).getMessage();
    assertTrue(message.startsWith(file.toString()) && message.contains(expected), message);
  }

  @ParameterizedTest
  @CsvSource({PLAIN, "layout-2.med"})
  void aFamilyJoinsEachOfItsGroupsAndOneThatIsNotDefinedKeepsItsNumber(String name) {
    Mesh mesh = read(sample(name));
    assertArrayEquals(new int[] {0}, group(mesh, "2D", "lower").elements());
    assertArrayEquals(new int[] {0}, group(mesh, "2D", "both").elements());
    assertArrayEquals(new int[] {1}, group(mesh, "2D", "#-2").elements());
    assertEquals(List.of(), warnings);
  }

  @Test
  void solidsInMedsOrderAreNotInverted() {
    Mesh mesh = read(sample("med/solid-bin-4.1.med"));
    assertEquals(1, group(mesh, "nodes", "corner").nodes().length);
    assertEquals(List.of(), warnings);
  }

  @Test
  void oneOfSeveralMeshesIsNotPickedByChance() {
    assertRefused(sample("two-meshes.med"), "several meshes: \"Mesh_1\", \"Mesh_2\"");
  }

  @ParameterizedTest
  @CsvSource({
    "TR3, POG, polygons are not read",
    "TR3, QU4, 'NOD: the array has 6 values, where 8 are due'",
    "COO, COX, it lacks COO",
    "ENS_MAA, ENS_XXX, holds no MED mesh",
    "MED_NO_PROFILE_INTERNAL, SOME_OF_THE_NODES_ALONE, only a part is stored",
    "HDF, PDF, not a MED file",
    "TREE, LEAF, HDF5 structure cannot be read"
  })
  void faultsAreNamed(String before, String after, String expected) throws IOException {
    assertRefused(patched(PLAIN, before, after), expected);
  }

  @Test
  void descendingConnectivityIsRefused() throws IOException {
    assertRefused(patched(PLAIN, "\0NOD\0", "\0DES\0"), "nodal connectivity");
  }

  /** The length of the six nodes of the triangles stands twice: as it is, and as it may grow. */
  @Test
  void aHeaderIsNotBelieved() throws IOException {
    String six = "\6\0\0\0\0\0\0\0";
    String billion = "\0\0\0\100\0\0\0\0";
    assertRefused(
        patched(PLAIN, six + six, billion + billion), "more values than the file can hold");
  }
}
