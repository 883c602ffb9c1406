package org.lipfield.lib.resultfiles;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Replaces a file in one move, so that a reader or a crash finds the old or the new one, whole. */
public final class AtomicFile {
  /** Ends the name of a file that is being written. One that a crash left behind can be deleted. */
  public static final String UNFINISHED = ".part";

  private AtomicFile() {}

  /** The bytes of a file. */
  public interface Content {
    /** Writes them, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Tells whether a file is one that is being written, or that a crash left behind. */
  public static boolean isUnfinished(Path file) {
    return file.toString().endsWith(UNFINISHED);
  }

  /** Writes a file. If that fails, the file is as it was. */
  public static void write(Path file, Content content) throws IOException {
    Path unfinished = file.resolveSibling(file.getFileName() + UNFINISHED);
    try {
      try (FileChannel channel =
          FileChannel.open(
              unfinished,
              StandardOpenOption.CREATE,
              StandardOpenOption.TRUNCATE_EXISTING,
              StandardOpenOption.WRITE)) {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        content.writeTo(out);
        out.flush();
        channel.force(false);
      }
      Retry.whileInUse(file, () -> Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE));
    } finally {
      Files.deleteIfExists(unfinished);
    }
  }
}
