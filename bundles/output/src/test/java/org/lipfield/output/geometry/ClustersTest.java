package org.lipfield.output.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lipfield.api.mesh.Mesh;

class ClustersTest {
  private static final int SIDE = 40;

  /** Two unit squares of triangles that touch along x = 1, and share no node. */
  private static Mesh twoSquares() {
    int nodes = (SIDE + 1) * (SIDE + 1);
    double[] xy = new double[4 * nodes];
    IntStream.Builder corners = IntStream.builder();
    for (int node = 0; node < 2 * nodes; node++) {
      int square = node / nodes;
      int column = node % nodes % (SIDE + 1);
      int row = node % nodes / (SIDE + 1);
      xy[2 * node] = square + (double) column / SIDE;
      xy[2 * node + 1] = (double) row / SIDE;
      if (column < SIDE && row < SIDE) {
        corners.add(node).add(node + 1).add(node + SIDE + 2);
        corners.add(node).add(node + SIDE + 2).add(node + SIDE + 1);
      }
    }
    return Mesh.ofTriangles(xy, corners.build().toArray());
  }

  @Test
  void keepsTheAreaTheSlitAndTheExactElements() {
    Mesh mesh = twoSquares();
    FramedMesh body = FramedMesh.of(mesh);
    boolean[] exact = new boolean[mesh.elementCount()];
    Arrays.fill(exact, 1000, 1100, true);

    int[] leaders = Clusters.leaders(mesh, body.sharpness(), exact, 700, 0.01);

    int half = mesh.nodeCount() / 2;
    for (int node = 0; node < leaders.length; node++) {
      assertEquals(node / half, leaders[node] / half, "a node crossed the slit");
    }
    int survivors = 0;
    double area = 0;
    int[] n = new int[3];
    for (int e = 0; e < exact.length; e++) {
      if (Clusters.corners(mesh, leaders, e, n) == 3) {
        survivors++;
        area += (body.x(n[1]) - body.x(n[0])) * (body.y(n[2]) - body.y(n[0])) / 2;
        area -= (body.x(n[2]) - body.x(n[0])) * (body.y(n[1]) - body.y(n[0])) / 2;
      }
      if (exact[e]) {
        assertArrayEquals(new int[] {mesh.node(e, 0), mesh.node(e, 1), mesh.node(e, 2)}, n);
      }
    }
    assertTrue(survivors > 300 && survivors <= 700, survivors + " survivors");
    assertEquals(2, area, 1e-12);
  }
}
