package org.lipfield.lib.resultfiles;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Waits out another program's hold on a file. Windows refuses to replace, change or delete a file
 * while a viewer, an indexer or a virus scanner has it open.
 */
public final class Retry {
  private static final int FIRST_PAUSE_MILLIS = 10;

  /** The pauses double, so they add up to 2.5 seconds. */
  private static final int LAST_PAUSE_MILLIS = 1280;

  private Retry() {}

  /** A change to a file, which does nothing if it is refused. */
  interface Change<T> {
    T make() throws IOException;
  }

  /** Deletes a file, if it exists. */
  public static void delete(Path file) throws IOException {
    whileInUse(file, () -> Files.deleteIfExists(file));
  }

  /**
   * Makes a change, and tries again while the system refuses it.
   *
   * @throws AccessDeniedException if it is never allowed. Unlike the JDK's own, this one has a
   *     reason, which gives the likely cause and its cure
   */
  static <T> T whileInUse(Path file, Change<T> change) throws IOException {
    for (int pause = FIRST_PAUSE_MILLIS; ; pause *= 2) {
      try {
        return change.make();
      } catch (FileSystemException refusal) {
        // A sharing violation has no subclass of its own.
        if (!(refusal instanceof AccessDeniedException)
            && refusal.getClass() != FileSystemException.class) {
          throw refusal;
        } else if (pause > LAST_PAUSE_MILLIS || !sleep(pause)) {
          throw inUse(file, refusal);
        }
      }
    }
  }

  private static IOException inUse(Path file, FileSystemException refusal) {
    String detail = refusal.getReason() == null ? "access denied" : refusal.getReason().strip();
    IOException failure =
        new AccessDeniedException(
            file.toString(),
            null,
            "the file cannot be changed ("
                + detail
                + "). Most likely another program has it open: close it there");
    failure.initCause(refusal);
    return failure;
  }

  private static boolean sleep(int millis) {
    try {
      Thread.sleep(millis);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
