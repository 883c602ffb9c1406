package org.lipfield.lib.meshreading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.lipfield.api.InputException;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.mesh.MeshReader;
import org.lipfield.lib.text.InputFile;

/** Hands a mesh file to the reader of its format. */
public final class MeshFiles {
  /** What a reader's warning asks for when it meets axisymmetric elements. */
  public static final String AXISYMMETRY = "hypothesis = \"axisymmetric\"";

  private static final int HEAD_BYTES = 8192;

  /** Files of other formats have these extensions too, as Fluent's have .msh. */
  private static final Set<String> SHARED_EXTENSIONS = Set.of("msh", "inp");

  private MeshFiles() {}

  /** Tells whether a reader's warning asks for {@link #AXISYMMETRY}. */
  public static boolean asksForAxisymmetry(String warning) {
    return warning.contains(AXISYMMETRY);
  }

  /**
   * Reads a mesh with the first reader that recognises the file's content, or else with the first
   * that lists its extension.
   *
   * @throws InputException if the file cannot be read, or holds no mesh that can be solved
   */
  public static Mesh read(Path file, List<MeshReader> rankedReaders, Consumer<String> warnings) {
    byte[] head = InputFile.head(file, HEAD_BYTES);
    if (head.length == 0) {
      throw new InputException(file.toString(), "the file is empty", "Export the mesh again");
    }
    for (MeshReader reader : rankedReaders) {
      if (reader.recognises(head)) {
        return read(file, reader, warnings);
      }
    }
    String name = file.toString().toLowerCase(Locale.ROOT);
    String extension = name.substring(name.lastIndexOf('.') + 1);
    Optional<InputException> foreign = ForeignFormat.refusal(file, head, extension);
    for (MeshReader reader : rankedReaders) {
      if (reader.extensions().stream().anyMatch(listed -> name.endsWith("." + listed))) {
        try {
          return read(file, reader, warnings);
        } catch (InputException refusal) {
          throw SHARED_EXTENSIONS.contains(extension) ? foreign.orElse(refusal) : refusal;
        }
      }
    }
    throw foreign.orElseGet(() -> unknown(file, rankedReaders));
  }

  private static Mesh read(Path file, MeshReader reader, Consumer<String> warnings) {
    try {
      return reader.read(file, warnings);
    } catch (IOException failure) {
      throw InputFile.unreadable(file, failure);
    } catch (UncheckedIOException failure) {
      throw InputFile.unreadable(file, Objects.requireNonNull(failure.getCause()));
    }
  }

  private static InputException unknown(Path file, List<MeshReader> readers) {
    List<String> known = readers.stream().flatMap(r -> r.extensions().stream()).distinct().toList();
    return new InputException(
        file.toString(),
        "no installed reader knows this mesh format",
        known.isEmpty()
            ? "Install a bundle that provides a MeshReader"
            : "Export the mesh as ." + String.join(" or .", known));
  }
}
