package org.lipfield.simulation.checkpoint;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import org.lipfield.api.InputException;

/**
 * Keeps a folder for one run. The operating system holds the lock, so it ends with the process,
 * however that ends. The two empty files stay: deleting a lock file lets two runs lock two files.
 *
 * <p>POSIX drops a process's lock on a file when the process closes <em>any</em> channel to it, as
 * a second run in the same JVM would on being refused. So a run first passes a gate, a shared lock
 * on another file, which the JVM grants once whatever the class loader, and only then opens the
 * real one.
 */
final class FolderLock implements Closeable {
  private static final String GATE = ".lock-jvm";
  private static final String LOCK = ".lock";

  private final Deque<FileChannel> channels = new ArrayDeque<>();

  private FolderLock() {}

  /** Tells whether any run has ever locked a folder. */
  static boolean wasUsed(Path folder) {
    return Files.exists(folder.resolve(LOCK));
  }

  /**
   * Locks a folder.
   *
   * @throws InputException if another run has it
   */
  static FolderLock on(Path folder) throws IOException {
    FolderLock lock = new FolderLock();
    boolean held = false;
    try {
      held = lock.take(folder.resolve(GATE), true) && lock.take(folder.resolve(LOCK), false);
    } finally {
      if (!held) {
        lock.close();
      }
    }
    if (!held) {
      throw new InputException(
          folder.toString(),
          "another run is writing to this folder",
          "Wait for it to end, or name another folder with --out");
    }
    return lock;
  }

  private boolean take(Path file, boolean shared) throws IOException {
    FileChannel channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    channels.push(channel);
    try {
      return channel.tryLock(0, Long.MAX_VALUE, shared) != null;
    } catch (OverlappingFileLockException heldInThisJvm) {
      return false;
    }
  }

  @Override
  public void close() throws IOException {
    while (!channels.isEmpty()) {
      channels.pop().close();
    }
  }
}
