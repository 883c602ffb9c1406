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

  private final Locker locker;
  private boolean enforced = true;

  /** The system's call that locks a whole file, and tells whether the lock was free. */
  interface Locker {
    boolean tryLock(FileChannel channel, boolean shared) throws IOException;
  }

  private FolderLock(Locker locker) {
    this.locker = locker;
  }

  /** Tells whether any run has ever locked a folder. */
  static boolean wasUsed(Path folder) {
    return Files.exists(folder.resolve(LOCK));
  }

  /**
   * Locks a folder, if its file system has locks.
   *
   * @throws InputException if another run has it
   */
  static FolderLock on(Path folder) throws IOException {
    return on(folder, (channel, shared) -> channel.tryLock(0, Long.MAX_VALUE, shared) != null);
  }

  static FolderLock on(Path folder, Locker locker) throws IOException {
    FolderLock lock = new FolderLock(locker);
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
      return locker.tryLock(channel, shared);
    } catch (OverlappingFileLockException heldInThisJvm) {
      return false;
    } catch (IOException | UnsupportedOperationException noLocks) {
      enforced = false;
      return true;
    }
  }

  /** Returns false if the file system has no locks, as some network disks do not. */
  boolean isEnforced() {
    return enforced;
  }

  @Override
  public void close() throws IOException {
    while (!channels.isEmpty()) {
      channels.pop().close();
    }
  }
}
