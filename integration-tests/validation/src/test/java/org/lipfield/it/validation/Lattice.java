package org.lipfield.it.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lipfield.lib.topology.Point;

/**
 * Equilateral triangles or squares of side 1 that fill the box from (0, −20) to (80, 20).
 *
 * @param degrees the angle from the x-axis to their rows
 */
record Lattice(boolean squares, int degrees) {
  private static final int REACH = 130;

  /** Writes it in Gmsh's format, and returns the file. */
  Path write() throws IOException {
    Map<Point, Integer> numbers = new LinkedHashMap<>();
    List<String> elements = new ArrayList<>();
    for (int j = -REACH; j < REACH; j++) {
      for (int i = -REACH; i < REACH; i++) {
        for (List<Point> corners : cell(i, j)) {
          Point centre =
              corners.stream().reduce(Point::plus).orElseThrow().times(1.0 / corners.size());
          if (Math.abs(centre.x() - 40) < 40 && Math.abs(centre.y()) < 20) {
            StringBuilder line = new StringBuilder(squares ? "3 0" : "2 0");
            for (Point corner : corners) {
              numbers.putIfAbsent(corner, numbers.size() + 1);
              line.append(' ').append(numbers.get(corner));
            }
            elements.add(line.toString());
          }
        }
      }
    }
    List<String> nodes = numbers.keySet().stream().map(at -> at.x() + " " + at.y() + " 0").toList();
    return Files.writeString(
        Files.createDirectories(Folders.TARGET.resolve("meshes")).resolve(name() + ".msh"),
        "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n"
            + section("Nodes", nodes)
            + section("Elements", elements));
  }

  String name() {
    return (squares ? "squares-" : "triangles-") + degrees;
  }

  private List<List<Point>> cell(int i, int j) {
    Point a = node(i, j);
    Point b = node(i + 1, j);
    Point c = node(i + 1, j + 1);
    Point d = node(i, j + 1);
    return squares ? List.of(List.of(a, b, c, d)) : List.of(List.of(a, b, d), List.of(b, c, d));
  }

  /** The middle of a row passes through the origin. */
  private Point node(int i, int j) {
    double along = squares ? i : i + j / 2.0;
    double across = (j - 0.5) * (squares ? 1 : Math.sqrt(3) / 2);
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    return new Point(along * cos - across * sin, along * sin + across * cos);
  }

  private static String section(String name, List<String> lines) {
    StringBuilder text = new StringBuilder("$" + name + "\n" + lines.size() + "\n");
    IntStream.range(0, lines.size())
        .forEach(k -> text.append(k + 1).append(' ').append(lines.get(k)).append('\n'));
    return text.append("$End").append(name).append('\n').toString();
  }
}
