package org.lipfield.lib.topology;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lipfield.api.mesh.Mesh;

class OutlineTest {
  @Test
  void goesRoundAHoleWithTheBodyOnItsLeft() {
    // A frame of four trapezia; the last turns clockwise.
    Mesh frame =
        Mesh.of(
            2,
            new double[] {0, 0, 3, 0, 3, 3, 0, 3, 1, 1, 2, 1, 2, 2, 1, 2},
            new int[] {0, 4, 8, 12, 16},
            new int[] {0, 1, 5, 4, 1, 2, 6, 5, 2, 3, 7, 6, 7, 4, 0, 3});
    List<int[]> loops = Outline.of(frame).loops();
    assertEquals(2, loops.size());
    assertArrayEquals(new int[] {0, 1, 2, 3}, loops.get(0));
    assertArrayEquals(new int[] {5, 4, 7, 6}, loops.get(1));
    assertEquals(16, Outline.of(frame).sides().length);
    assertArrayEquals(new double[] {2, 2, 2, 2}, Shapes.areas(frame));
    assertArrayEquals(
        new double[] {1.5, 5 / 12.0}, Arrays.copyOf(Shapes.centroids(frame), 2), 1e-15);
  }

  @Test
  void givesBodiesThatTouchALoopEach() {
    Mesh bowTie =
        Mesh.ofTriangles(
            new double[] {0, 0, 1, 0, 1, 1, -1, 0, -1, -1}, new int[] {0, 1, 2, 0, 3, 4});
    assertEquals(2, Outline.of(bowTie).loops().size());
  }
}
