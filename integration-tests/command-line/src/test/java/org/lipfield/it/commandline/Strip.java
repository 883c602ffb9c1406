package org.lipfield.it.commandline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A small tapered strip that is pulled until it breaks at its narrow middle. */
final class Strip {
  static final int COLUMNS = 16;
  static final int ROWS = 4;

  private Strip() {}

  /** Writes {@code strip.msh} and {@code case.toml}, with the groups left and right. */
  static void writeCase(Path folder) throws IOException {
    writeMesh(folder.resolve("strip.msh"), "left", "right");
    Files.writeString(
        folder.resolve("case.toml"),
        """
        [mesh]
        file = "strip.msh"

        [material]
        young = 1.0
        poisson = 0.2
        length = 0.75
        Yc = 1.0

        [[boundary]]
        on = "left"
        ux = 0.0
        uy = 0.0

        [[boundary]]
        on = "right"
        ux = 1.0
        uy = 0.0

        [loading]
        to = 8.0
        steps = 10
        """);
  }

  /** Writes a Gmsh file, with a group at each end if names are given. */
  static void writeMesh(Path file, String... ends) throws IOException {
    List<String> names = new ArrayList<>();
    List<String> nodes = new ArrayList<>();
    List<String> elements = new ArrayList<>();
    for (int end = 0; end < ends.length; end++) {
      names.add("1 " + (end + 1) + " \"" + ends[end] + "\"");
      for (int row = 0; row < ROWS; row++) {
        add(elements, 1, end + 1, node(end * COLUMNS, row), node(end * COLUMNS, row + 1));
      }
    }
    for (int column = 0; column <= COLUMNS; column++) {
      double x = 4.0 * column / COLUMNS;
      double height = 0.8 + 0.1 * Math.abs(x - 2);
      for (int row = 0; row <= ROWS; row++) {
        int here = node(column, row);
        nodes.add(here + " " + x + " " + height * ((double) row / ROWS - 0.5) + " 0");
        if (column < COLUMNS && row < ROWS) {
          int across = node(column + 1, row);
          add(elements, 2, 0, here, across, across + 1);
          add(elements, 2, 0, here, across + 1, here + 1);
        }
      }
    }
    Files.writeString(
        file,
        "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n"
            + section("PhysicalNames", names)
            + section("Nodes", nodes)
            + section("Elements", elements));
  }

  private static int node(int column, int row) {
    return 1 + column * (ROWS + 1) + row;
  }

  private static void add(List<String> elements, int type, int group, int... nodes) {
    String corners =
        Arrays.stream(nodes).mapToObj(node -> " " + node).collect(Collectors.joining());
    elements.add((elements.size() + 1) + " " + type + " 2 " + group + " 1" + corners);
  }

  private static String section(String name, List<String> lines) {
    String body = lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    return "$" + name + "\n" + lines.size() + "\n" + body + "$End" + name + "\n";
  }
}
