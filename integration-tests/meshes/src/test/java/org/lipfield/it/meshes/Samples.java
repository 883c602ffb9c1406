package org.lipfield.it.meshes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.meshreading.MeshFiles;
import org.lipfield.lib.topology.Shapes;
import org.lipfield.mesh.abaqus.AbaqusReader;
import org.lipfield.mesh.exodus.ExodusReader;
import org.lipfield.mesh.gmsh.GmshReader;
import org.lipfield.mesh.med.MedReader;
import org.lipfield.mesh.unv.UnvReader;

/** The sample files of the readers' own tests, and a way to read any of them. */
final class Samples {
  private Samples() {}

  static List<Path> all() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String format : List.of("gmsh", "abaqus", "unv", "med", "exodus")) {
      Path folder = Path.of("../../bundles/mesh-" + format, "src/test/resources", format);
      try (Stream<Path> listed = Files.list(folder)) {
        listed
            .filter(file -> !file.toString().matches(".*(\\.geo|split_1\\.msh)"))
            .forEach(files::add);
      }
    }
    Collections.sort(files);
    return files;
  }

  static List<Path> text() throws IOException {
    return all().stream().filter(file -> !file.toString().contains("-bin")).toList();
  }

  static Mesh read(Path file) {
    return read(file, warning -> {});
  }

  static Mesh read(Path file, Consumer<String> warnings) {
    return MeshFiles.read(
        file,
        List.of(
            new GmshReader(),
            new AbaqusReader(),
            new UnvReader(),
            new MedReader(),
            new ExodusReader()),
        warnings);
  }

  /** Returns all that a mesh holds, for comparison. */
  static String describe(Mesh mesh) {
    List<Object> parts = new ArrayList<>(List.of(Shapes.centroids(mesh), Shapes.measures(mesh)));
    for (Group group : mesh.groups()) {
      Collections.addAll(
          parts, group.kind(), group.name(), group.nodes(), group.sides(), group.elements());
    }
    return Arrays.deepToString(parts.toArray());
  }
}
