package org.lipfield.lib.resultfiles;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * A file that grows by entries, before a fixed ending. An entry costs its own size, whatever the
 * file's. It goes in with the ending in one write, and is taken back if that fails.
 *
 * <p>The file is not held open, so other programs may move it or open it between two entries.
 */
public final class GrowingFile {
  private final Path file;
  private final byte[] ending;

  /** The size at which this object left the file, or -1 if it has not written it. */
  private long size = -1;

  /** Names a file, and does not touch it. */
  public GrowingFile(Path file, String ending) {
    this.file = file;
    this.ending = ending.getBytes(UTF_8);
  }

  /** Replaces the file, in one move, by some content and the ending. */
  public void replace(AtomicFile.Content content) throws IOException {
    AtomicFile.write(
        file,
        out -> {
          content.writeTo(out);
          out.write(ending);
        });
    size = Files.size(file);
  }

  /**
   * Adds an entry.
   *
   * @param durable whether the entry must be on the disk on return, to survive a power cut
   * @return false if nothing was written, because the file is not as this object left it
   */
  public boolean append(byte[] entry, boolean durable) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) != size) {
      return false;
    }
    long end = size - ending.length;
    try (FileChannel channel =
        Retry.whileInUse(file, () -> FileChannel.open(file, StandardOpenOption.WRITE))) {
      try {
        ByteBuffer bytes = ByteBuffer.allocate(entry.length + ending.length);
        write(channel, bytes.put(entry).put(ending).flip(), end);
        if (durable) {
          channel.force(false);
        }
      } catch (IOException e) {
        write(channel.truncate(size), ByteBuffer.wrap(ending), end);
        throw e;
      }
    }
    size += entry.length;
    return true;
  }

  private static void write(FileChannel channel, ByteBuffer bytes, long at) throws IOException {
    while (bytes.hasRemaining()) {
      channel.write(bytes, at + bytes.position());
    }
  }
}
