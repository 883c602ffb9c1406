package org.lipfield.it.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Makes the meshes that are too many or too large to keep. */
final class Gmsh {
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
}
