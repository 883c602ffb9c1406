package org.lipfield.simulation.load;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.lipfield.api.mesh.MeshReader;
import org.lipfield.lib.casefile.toml.Value;
import org.lipfield.lib.text.Spelling;

/** Finds the mesh file that a case names. */
final class MeshFile {
  private MeshFile() {}

  static Path find(Value given, Path caseFile, List<MeshReader> readers) {
    Path path;
    try {
      // A case written on Windows may separate folders with backslashes.
      path = caseFile.resolveSibling(given.text().replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw given.refusal(
          "\"" + given.text() + "\" cannot name a file here: " + e.getReason(),
          "Rename the mesh, or run in a UTF-8 locale");
    }
    if (Files.notExists(path)) {
      throw given.refusal("there is no mesh file " + path, cureForMissing(path, readers));
    }
    return path;
  }

  private static String cureForMissing(Path path, List<MeshReader> readers) {
    List<String> extensions = readers.stream().flatMap(r -> r.extensions().stream()).toList();
    try (Stream<Path> siblings = Files.list(path.toAbsolutePath().resolveSibling(""))) {
      List<String> meshes =
          siblings
              .map(sibling -> sibling.getFileName().toString())
              .filter(
                  name ->
                      extensions.contains(name.replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT)))
              .sorted()
              .toList();
      if (!meshes.isEmpty()) {
        return Spelling.suggest(path.getFileName().toString(), meshes);
      }
    } catch (IOException | UncheckedIOException e) {
      return "Check the folder; the path is relative to the case file";
    }
    return "Give its path relative to the case file";
  }
}
