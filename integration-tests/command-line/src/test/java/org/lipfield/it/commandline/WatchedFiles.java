package org.lipfield.it.commandline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Files in a plugins folder, which a running program may read at any moment. */
final class WatchedFiles {
  private WatchedFiles() {}

  /** Makes a file appear whole. Seen in part, a jar would cost a warning and then an update. */
  static void write(Path file, byte[] content) throws IOException {
    Path draft = Files.write(file.resolveSibling(file.getFileName() + ".part"), content);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }
}
