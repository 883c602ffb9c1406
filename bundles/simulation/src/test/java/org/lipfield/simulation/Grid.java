package org.lipfield.simulation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A rectangle from the origin in square cells, as a Gmsh file. Its groups are left (1), right (2),
 * bottom (3), top (4), middle (5, the line at half height), west (1) and east (2).
 *
 * @param slit the number of cells along the middle line, from the left, whose nodes are doubled
 * @param kept tells which cells exist, by column and row
 */
record Grid(int columns, int rows, double cell, boolean quads, int slit, Cells kept) {
  interface Cells {
    boolean has(int column, int row);
  }

  static Grid of(int columns, int rows, double cell) {
    return new Grid(columns, rows, cell, false, 0, (column, row) -> true);
  }

  Grid ofQuads(boolean quadrilaterals) {
    return new Grid(columns, rows, cell, quadrilaterals, slit, kept);
  }

  Grid withSlit(int cells) {
    return new Grid(columns, rows, cell, quads, cells, kept);
  }

  Grid keeping(Cells cells) {
    return new Grid(columns, rows, cell, quads, slit, cells);
  }

  /** Writes the mesh, and beside it a case that names it in its first two lines. */
  Path write(Path folder, String toml) throws IOException {
    Files.writeString(folder.resolve("grid.msh"), text());
    return Files.writeString(folder.resolve("case.toml"), "[mesh]\nfile = \"grid.msh\"\n" + toml);
  }

  private String text() {
    List<String> nodes = new ArrayList<>();
    for (int k = 0; k < (columns + 1) * (rows + 1) + slit; k++) {
      int row = k / (columns + 1) > rows ? rows / 2 : k / (columns + 1);
      nodes.add(cell * (k % (columns + 1)) + " " + cell * row + " 0");
    }
    List<String> elements = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        if (kept.has(column, row)) {
          addCell(column, row, elements);
        }
      }
    }
    return """
        $MeshFormat
        2.2 0 8
        $EndMeshFormat
        $PhysicalNames
        7
        1 1 "left"
        1 2 "right"
        1 3 "bottom"
        1 4 "top"
        1 5 "middle"
        2 1 "west"
        2 2 "east"
        $EndPhysicalNames
        """
        + section("Nodes", nodes)
        + section("Elements", elements);
  }

  private void addCell(int column, int row, List<String> elements) {
    int a = node(column, row, true);
    int b = node(column + 1, row, true);
    int c = node(column + 1, row + 1, false);
    int d = node(column, row + 1, false);
    boolean[] onLine = {
      column == 0,
      column == columns - 1,
      row == 0,
      row == rows - 1,
      row == rows / 2 && column >= slit
    };
    int[][] lines = {{d, a}, {b, c}, {a, b}, {c, d}, {a, b}};
    for (int k = 0; k < lines.length; k++) {
      if (onLine[k]) {
        elements.add(element(1, k + 1, lines[k]));
      }
    }
    int group = 2 * column < columns ? 1 : 2;
    if (quads) {
      elements.add(element(3, group, a, b, c, d));
    } else {
      elements.add(element(2, group, a, b, c));
      elements.add(element(2, group, a, c, d));
    }
  }

  private int node(int column, int row, boolean fromAbove) {
    boolean doubled = fromAbove && row == rows / 2 && column < slit;
    return 1 + column + (columns + 1) * (doubled ? rows + 1 : row);
  }

  private static String element(int type, int group, int... nodes) {
    return type
        + " 2 "
        + group
        + " "
        + group
        + Arrays.stream(nodes).mapToObj(node -> " " + node).collect(Collectors.joining());
  }

  static String section(String name, List<String> lines) {
    StringBuilder text = new StringBuilder("$" + name + "\n" + lines.size() + "\n");
    for (int k = 0; k < lines.size(); k++) {
      text.append(k + 1).append(' ').append(lines.get(k)).append('\n');
    }
    return text.append("$End").append(name).append('\n').toString();
  }
}
