package org.lipfield.simulation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A box from the origin as a Gmsh file, with no groups. Its inner nodes are shaken.
 *
 * @param cells along each axis
 * @param corners those of an element: 4, 5, 6 or 8. Each cell is one element, or is cut into
 *     several
 */
record Block(int[] cells, double size, int corners, double shake) {
  private static final Map<Integer, String> PIECES =
      Map.of(
          8, "01234567",
          6, "012456 023467",
          5, "01238 47658 04518 15628 26738 37408",
          4, "0126 0236 0376 0746 0456 0516");

  /** Writes the mesh, and beside it a case that names it in its first two lines. */
  Path write(Path folder, String toml) throws IOException {
    List<double[]> nodes = new ArrayList<>();
    Random random = new Random(3);
    for (int k = 0; k < (cells[0] + 1) * (cells[1] + 1) * (cells[2] + 1); k++) {
      int[] at = {
        k % (cells[0] + 1),
        k / (cells[0] + 1) % (cells[1] + 1),
        k / ((cells[0] + 1) * (cells[1] + 1))
      };
      double[] position = new double[3];
      Arrays.setAll(
          position,
          a -> size * (at[a] + (at[a] % cells[a] == 0 ? 0 : shake * random.nextDouble(-1, 1))));
      nodes.add(position);
    }
    List<String> elements = new ArrayList<>();
    int row = cells[0] + 1;
    int layer = row * (cells[1] + 1);
    for (int k = 0; k < cells[0] * cells[1] * cells[2]; k++) {
      int a = k % cells[0] + k / cells[0] % cells[1] * row + k / (cells[0] * cells[1]) * layer;
      int b = a + layer;
      int[] cell = {a, a + 1, a + row + 1, a + row, b, b + 1, b + row + 1, b + row, nodes.size()};
      if (corners == 5) {
        nodes.add(
            IntStream.range(0, 3)
                .mapToDouble(axis -> (nodes.get(a)[axis] + nodes.get(cell[6])[axis]) / 2)
                .toArray());
      }
      for (String piece : PIECES.get(corners).split(" ", -1)) {
        elements.add(
            Map.of(4, 4, 5, 7, 6, 6, 8, 5).get(corners)
                + " 2 1 1"
                + piece
                    .chars()
                    .mapToObj(c -> " " + (cell[c - '0'] + 1))
                    .collect(Collectors.joining()));
      }
    }
    Files.writeString(
        folder.resolve("block.msh"),
        "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n"
            + Grid.section(
                "Nodes", nodes.stream().map(p -> p[0] + " " + p[1] + " " + p[2]).toList())
            + Grid.section("Elements", elements));
    return Files.writeString(folder.resolve("case.toml"), "[mesh]\nfile = \"block.msh\"\n" + toml);
  }
}
