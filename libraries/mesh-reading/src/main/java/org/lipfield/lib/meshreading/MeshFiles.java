package org.lipfield.lib.meshreading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.lipfield.api.InputException;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.mesh.MeshReader;
import org.lipfield.lib.text.InputFile;

/** Hands a mesh file to the reader of its format. */
public final class MeshFiles {
  private static final int HEAD_BYTES = 8192;

  private MeshFiles() {}

  /**
   * Reads a mesh with the first reader that recognises the file's content, or else with the first
   * that lists its extension.
   *
   * @throws InputException if the file cannot be read, or holds no mesh that can be solved
   */
  public static Mesh read(Path file, List<MeshReader> rankedReaders, Consumer<String> warnings) {
    MeshReader reader = choose(file, rankedReaders);
    try {
      return reader.read(file, warnings);
    } catch (IOException failure) {
      throw InputFile.unreadable(file, failure);
    } catch (UncheckedIOException failure) {
      throw InputFile.unreadable(file, Objects.requireNonNull(failure.getCause()));
    }
  }

  private static MeshReader choose(Path file, List<MeshReader> readers) {
    byte[] head = InputFile.head(file, HEAD_BYTES);
    if (head.length == 0) {
      throw new InputException(file.toString(), "the file is empty", "Export the mesh again");
    }
    for (MeshReader reader : readers) {
      if (reader.recognises(head)) {
        return reader;
      }
    }
    String name = file.toString().toLowerCase(Locale.ROOT);
    Set<String> known = new LinkedHashSet<>();
    for (MeshReader reader : readers) {
      for (String extension : reader.extensions()) {
        if (name.endsWith("." + extension)) {
          return reader;
        }
        known.add("." + extension);
      }
    }
    throw new InputException(
        file.toString(),
        "no installed reader knows this mesh format",
        known.isEmpty()
            ? "Install a bundle that provides a MeshReader"
            : "Export the mesh as " + String.join(" or ", known));
  }
}
