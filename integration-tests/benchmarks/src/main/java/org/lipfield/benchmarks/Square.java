package org.lipfield.benchmarks;

import java.util.Random;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Mesh;

/** A unit square of triangles, with random diagonals so that it is not quite regular. */
final class Square {
  private Square() {}

  /** Returns a mesh with about the given number of nodes. */
  static Mesh withNodes(int count) {
    int side = Math.max(3, (int) Math.round(Math.sqrt(count)));
    double[] coordinates = new double[2 * side * side];
    IntStream.Builder corners = IntStream.builder();
    Random random = new Random(1);
    for (int y = 0; y < side; y++) {
      for (int x = 0; x < side; x++) {
        int node = side * y + x;
        coordinates[2 * node] = x / (side - 1.0);
        coordinates[2 * node + 1] = y / (side - 1.0);
        if (x > 0 && y > 0) {
          int[] ring = {node, node - 1, node - side - 1, node - side};
          int first = random.nextInt(2);
          for (int step : new int[] {0, 1, 2, 2, 3, 0}) {
            corners.add(ring[(first + step) % 4]);
          }
        }
      }
    }
    return Mesh.ofTriangles(coordinates, corners.build().toArray());
  }
}
