package org.lipfield.lib.meshreading;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.lipfield.api.InputException;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;

class MeshArraysTest {
  private static final double[] SQUARE = {0, 0, 1, 0, 1, 1, 0, 1};
  private static final int[] NONE = {};

  private final List<String> warnings = new ArrayList<>();

  @Test
  void turnsAClockwiseElementAndKeepsEveryNumber() {
    Mesh mesh = checked(Mesh.ofTriangles(SQUARE, new int[] {0, 1, 2, 0, 3, 2}));
    assertArrayEquals(new int[] {0, 1, 2, 0, 2, 3}, mesh.nodes());
    assertArrayEquals(new int[] {0, 3, 6}, mesh.offsets());
    assertArrayEquals(SQUARE, mesh.coordinates());
    assertEquals(List.of(), warnings);
  }

  @Test
  void groupsFollowWhenAnUnusedNodeIsLeftOut() {
    Mesh mesh =
        checked(with(Mesh.ofTriangles(SQUARE, new int[] {1, 2, 3}), NONE, new int[] {2, 3}));
    assertArrayEquals(new int[] {1, 2}, mesh.groups().get(0).nodes());
    assertArrayEquals(new int[] {1, 2}, mesh.groups().get(0).sides());
    assertEquals(List.of("the mesh: left out 1 node that no surface element uses"), warnings);
  }

  @Test
  void warnsOfAnInvertedSolidAndKeepsItsFaces() {
    double[] corners = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1};
    Mesh inverted = Mesh.of(3, corners, new int[] {0, 4}, new int[] {0, 2, 1, 3});
    Mesh mesh = checked(with(inverted, NONE, new int[] {1, 2, 3, 3}));
    assertEquals(4, mesh.groups().get(0).sides().length);
    assertTrue(warnings.get(0).contains("1 inverted element"), warnings.get(0));
  }

  @Test
  void refusesWhatCannotBeSolved() {
    Mesh sound = Mesh.ofTriangles(SQUARE, new int[] {0, 1, 2, 0, 2, 3});
    assertRefused(
        Mesh.ofTriangles(SQUARE, new int[] {0, 1, 2, 0, 2, 2}), "element 1 is degenerate");
    assertRefused(Mesh.ofTriangles(SQUARE, new int[] {0, 1, 2, 0, 1, 3}), "overlaps element");
    assertRefused(Mesh.of(2, SQUARE, new int[] {0, 4}, new int[] {0, 1, 3, 2}), "its sides cross");
    assertRefused(Mesh.of(2, SQUARE, new int[] {0, 2}, new int[] {0, 1}), "element 0 has 2 nodes");
    assertRefused(Mesh.of(1, SQUARE, new int[] {0, 2}, new int[] {0, 2}), "dimension 1");
    assertRefused(Mesh.ofTriangles(SQUARE, NONE), "no surface elements");
    assertRefused(with(sound, new int[] {4}, NONE), "\"edge\" names node 4, outside 0 to 3");
    assertRefused(with(sound, NONE, new int[] {0, 1, 2}), "sides of the group \"edge\"");
  }

  private static Mesh with(Mesh mesh, int[] nodes, int[] sides) {
    return mesh.withGroups(
        List.of(new Group("set", "edge", OptionalInt.empty(), nodes, sides, NONE)));
  }

  private Mesh checked(Mesh mesh) {
    return MeshArrays.checked(mesh, warnings::add);
  }

  private void assertRefused(Mesh mesh, String part) {
    String message =
        String.valueOf(assertThrows(InputException.class, () -> checked(mesh)).getMessage());
    assertTrue(message.startsWith("the mesh: ") && message.contains(part), message);
  }
}
