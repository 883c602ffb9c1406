package org.lipfield.it.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The image of the unit square, in quadrilaterals. Its groups are left, right, bottom and top. */
record MappedGrid(int columns, int rows, DoubleBinaryOperator x, DoubleBinaryOperator y) {
  private static final List<String> SIDES = List.of("left", "right", "bottom", "top");

  static MappedGrid rectangle(int columns, int rows, double left, double width, double height) {
    return new MappedGrid(columns, rows, (s, t) -> left + width * s, (s, t) -> height * t);
  }

  /** Returns a case on this grid, with boundaries added as in "left: ux=0; uy=0". */
  Case under(Case given, String name, String... boundaries) throws IOException {
    Path file = Files.createDirectories(Folders.TARGET.resolve("meshes")).resolve(name + ".msh");
    Case built = given.with("mesh.file=" + Files.writeString(file, text()));
    for (int k = 0; k < boundaries.length; k++) {
      for (String key : ("on=" + boundaries[k]).split("[:;]", -1)) {
        built = key.isBlank() ? built : built.with("boundary[" + (k + 1) + "]." + key.strip());
      }
    }
    return built;
  }

  private String text() {
    List<String> names =
        IntStream.range(0, 4).mapToObj(k -> (k + 1) + " \"" + SIDES.get(k) + "\"").toList();
    List<String> nodes = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    for (int j = 0; j <= rows; j++) {
      for (int i = 0; i <= columns; i++) {
        double s = (double) i / columns;
        double t = (double) j / rows;
        nodes.add(x.applyAsDouble(s, t) + " " + y.applyAsDouble(s, t) + " 0");
        int a = nodes.size();
        int above = a + columns + 1;
        if (i < columns && j < rows) {
          cells.add("3 2 9 9 " + a + " " + (a + 1) + " " + (above + 1) + " " + above);
        }
        if (j < rows && i % columns == 0) {
          cells.add("1 2 " + (i == 0 ? "1 1 " : "2 2 ") + a + " " + above);
        }
        if (i < columns && j % rows == 0) {
          cells.add("1 2 " + (j == 0 ? "3 3 " : "4 4 ") + a + " " + (a + 1));
        }
      }
    }
    return "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n"
        + section("PhysicalNames", names.size(), k -> "1 " + names.get(k))
        + section("Nodes", nodes.size(), k -> (k + 1) + " " + nodes.get(k))
        + section("Elements", cells.size(), k -> (k + 1) + " " + cells.get(k));
  }

  private static String section(String name, int count, IntFunction<String> line) {
    return IntStream.range(0, count)
        .mapToObj(line)
        .collect(
            Collectors.joining("\n", "$" + name + "\n" + count + "\n", "\n$End" + name + "\n"));
  }
}
