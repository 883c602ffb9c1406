package org.lipfield.mesh.exodus;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lipfield.api.InputException;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;

/** The samples come from the Exodus library itself, and from meshio. */
class ExodusReaderTest {
  private static final String CLASSIC = "exodus/strip-bin-classic.e";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private static Group group(Mesh mesh, String kind, String name) {
    return mesh.groups().stream()
        .filter(group -> group.kind().equals(kind) && group.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private Mesh read(Path file) {
    return new ExodusReader().read(file, warnings::add);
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

  private static String ints(int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * values.length);
    bytes.asIntBuffer().put(values);
    return new String(bytes.array(), StandardCharsets.ISO_8859_1);
  }

  @ParameterizedTest
  @CsvSource({"solid-sides.g, 20", "shell-sides.g, 11"})
  void eachSideHasTheNodesThatTheExodusLibraryGivesIt(String name, int count) {
    Mesh mesh = read(sample(name));
    List<Group> sides = mesh.groups().stream().filter(g -> g.kind().equals("ss")).toList();
    assertEquals(count, sides.size());
    for (Group side : sides) {
      assertArrayEquals(group(mesh, "ns", side.name()).nodes(), side.nodes(), side.name());
      boolean face = mesh.dimension() == 2 && side.name().matches(".* [12]");
      assertEquals(face ? 0 : 2 * (mesh.dimension() - 1), side.sides().length, side.name());
    }
    assertFalse(warnings.toString().contains("inverted"), warnings::toString);
  }

  /** The triangle is the whole mesh, and its sides 1 and 2 alone could be a shell's faces. */
  @ParameterizedTest
  @CsvSource({"moose-sides.g, false", "doubtful-sides.g, true"})
  void aTriangleInThreeCoordinatesMayNumberItsEdgesFromOne(String name, boolean inDoubt) {
    Mesh mesh = read(sample(name));
    assertArrayEquals(new int[] {0, 2}, group(mesh, "ss", "TRI3 1").sides());
    assertArrayEquals(new int[] {2, 1}, group(mesh, "ss", "TRI3 2").sides());
    assertEquals(inDoubt, warnings.toString().contains("as MOOSE does"), warnings::toString);
  }

  @Test
  void blocksWithNoNameAreCalledByTheirNumbers() {
    Mesh mesh = read(sample(CLASSIC));
    assertEquals(8, group(mesh, "eb", "#30").elements().length);
    assertEquals(OptionalInt.of(40), group(mesh, "eb", "#40").number());
    assertEquals(List.of(), warnings);
  }

  @Test
  void readsWhatMeshioWrites() {
    Mesh mesh = read(sample("exodus/meshio-bin.e"));
    assertEquals(2, mesh.elementCount());
    assertArrayEquals(new int[] {0, 3}, group(mesh, "ns", "left").nodes());
  }

  @ParameterizedTest
  @CsvSource({
    "QUAD4, NSIDE, 'connect2: elements of the type \"NSIDE\" are not read'",
    "QUAD4, HEX20, 'cannot have 4 nodes'",
    "num_dim, latitud, not an Exodus II file",
    "connect2, connect3, it lacks connect2",
    "num_el_in_blk2, num_el_in_blk3, its blocks have 8 of 12 elements"
  })
  void faultsAreNamed(String before, String after, String expected) throws IOException {
    assertRefused(patched(CLASSIC, before, after), expected);
  }

  @Test
  void aPieceOfASplitMeshIsRefused() throws IOException {
    assertRefused(patched(CLASSIC, "\15num_side_sets\0", "\16num_processors"), "epu -auto");
  }

  @Test
  void aHeaderIsNotBelieved() throws IOException {
    String nodes = "num_nodes\0\0\0";
    assertRefused(patched(CLASSIC, nodes + ints(15), nodes + ints(2_000_000_000)), "truncated");
  }

  @Test
  void anElementIsNamedByTheNumberThatUsersSee() throws IOException {
    assertRefused(
        patched("shell-sides.g", ints(1, 2, 3, 4, 2, 5, 3), ints(1, 2, 3, 4, 2, 5, 5)),
        "connect2: element 101 is degenerate");
  }
}
