package org.lipfield.it.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.lipfield.lib.topology.Point;

/** Makes the meshes that are too many or too large to keep. */
final class Gmsh {
  static final int TRIANGLE = 2;
  static final int QUADRANGLE = 3;
  static final int PYRAMID = 7;

  private Gmsh() {}

  /**
   * Meshes a geometry, in its own dimension, and returns the file.
   *
   * @param options in Gmsh's language, such as {@code Mesh.RecombineAll = 1;}
   * @param numbers values for the geometry's constants
   */
  static Path mesh(Path geometry, String options, Map<String, Double> numbers) throws IOException {
    List<String> command = new ArrayList<>(List.of("gmsh", "-v", "1", "-3", "-format", "msh22"));
    command.addAll(List.of(geometry.toString(), "-string", options + "\n"));
    new TreeMap<>(numbers)
        .forEach((name, value) -> command.addAll(List.of("-setnumber", name, value.toString())));
    String name = geometry.getFileName().toString().replace(".geo", "");
    Path file =
        Files.createDirectories(Folders.TARGET.resolve("meshes"))
            .resolve("%s-%08x.msh".formatted(name, command.hashCode()));
    command.addAll(List.of("-o", file.toString()));
    Process gmsh = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(gmsh.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, gmsh.onExit().join().exitValue(), command + ": " + output);
    return file;
  }

  /**
   * Writes cells of one of Gmsh's types in its format, joins equal corners, and returns the file.
   */
  static Path write(String name, int type, List<List<Point>> cells) throws IOException {
    return write(name, corners -> type, cells);
  }

  /** Does the same for triangles and quadrilaterals. */
  static Path writePlane(String name, List<List<Point>> cells) throws IOException {
    return write(name, corners -> corners == 3 ? TRIANGLE : QUADRANGLE, cells);
  }

  private static Path write(String name, IntUnaryOperator type, List<List<Point>> cells)
      throws IOException {
    Map<Point, Integer> numbers = new LinkedHashMap<>();
    List<String> elements = new ArrayList<>();
    for (List<Point> cell : cells) {
      StringBuilder line = new StringBuilder(type.applyAsInt(cell.size()) + " 0");
      for (Point corner : cell) {
        numbers.putIfAbsent(corner, numbers.size() + 1);
        line.append(' ').append(numbers.get(corner));
      }
      elements.add(line.toString());
    }
    List<String> nodes =
        numbers.keySet().stream().map(at -> at.x() + " " + at.y() + " " + at.z()).toList();
    return Files.writeString(
        Files.createDirectories(Folders.TARGET.resolve("meshes")).resolve(name + ".msh"),
        "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n"
            + section("Nodes", nodes)
            + section("Elements", elements));
  }

  private static String section(String name, List<String> lines) {
    StringBuilder text = new StringBuilder("$" + name + "\n" + lines.size() + "\n");
    for (int k = 0; k < lines.size(); k++) {
      text.append(k + 1).append(' ').append(lines.get(k)).append('\n');
    }
    return text.append("$End").append(name).append('\n').toString();
  }
}
