package org.lipfield.api.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.lipfield.api.InputException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that reads one mesh format. It is called from any thread.
 *
 * <p>A file goes to the best-ranked reader that recognises its content, or else to the best-ranked
 * one that lists its extension.
 */
@ConsumerType
public interface MeshReader {
  /**
   * Tells whether a file that starts with {@code head}, a few thousand bytes, is in this format.
   */
  boolean recognises(byte[] head);

  /** Returns the usual extensions, in lower case and without the dot. */
  List<String> extensions();

  /**
   * Reads a whole mesh, with its elements in the file's order and no unused node. If the file has
   * solid elements, they are the mesh, and its surface elements are faces in groups.
   *
   * @param warnings told of whatever was changed or left out
   * @throws InputException if the file is damaged or holds no mesh that can be solved
   */
  Mesh read(Path file, Consumer<String> warnings) throws IOException;
}
