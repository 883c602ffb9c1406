package org.lipfield.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;

/**
 * A bundle cache that belongs to one process, so that runs never share state. It holds no copy of
 * the installed jars, and costs no more to make than a kept one would cost to read.
 *
 * <p>The process holds a lock in it. A cache whose lock is free was left by a killed process, and a
 * later one deletes it. On a disk with no locks, none is ever taken to be abandoned.
 */
final class BundleCache {
  private static final String PREFIX = "lipfield-cache-";
  private static final String LOCK = "lock";

  /** A younger cache may belong to a process that has not taken its lock yet. */
  private static final long GRACE_MILLIS = 60_000;

  private final Path folder;
  private final FileChannel lock;

  private BundleCache(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /** Makes a cache in a temporary folder, and deletes the abandoned ones there. */
  static BundleCache createIn(Path temporary, Consumer<String> warnings) throws IOException {
    return createIn(temporary, warnings, FileChannel::lock);
  }

  /** How a file is locked. A test stands in for a disk that cannot. */
  interface Locking {
    void lock(FileChannel file) throws IOException;
  }

  static BundleCache createIn(Path temporary, Consumer<String> warnings, Locking locking)
      throws IOException {
    // Files.createTempDirectory would spend longer seeding its generator than Felix does here.
    Path folder = temporary.resolve(PREFIX + Long.toHexString(new Random().nextLong()));
    if (File.separatorChar == '/') {
      Files.createDirectory(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } else {
      Files.createDirectory(folder);
    }
    FileChannel lock =
        FileChannel.open(
            folder.resolve(LOCK), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    try {
      locking.lock(lock);
    } catch (IOException | UnsupportedOperationException noLocks) {
      warnings.accept(
          temporary
              + " has no file locks, so what a killed process leaves there is never deleted."
              + " Set TMPDIR to a folder on a local disk.");
      return new BundleCache(folder, lock);
    }
    BundleCache cache = new BundleCache(folder, lock);
    for (String name : Objects.requireNonNullElse(temporary.toFile().list(), new String[0])) {
      if (name.startsWith(PREFIX) && cache.mayDelete(temporary.resolve(name))) {
        deleteTree(temporary.resolve(name).toFile());
      }
    }
    return cache;
  }

  Path folder() {
    return folder;
  }

  /** Deletes what can be deleted; a later process deletes the rest. */
  void delete() {
    try {
      lock.close();
    } catch (IOException ignored) {
      // The lock ends with the process anyway.
    }
    deleteTree(folder.toFile());
  }

  private boolean mayDelete(Path other) {
    try {
      if (other.equals(folder)
          || System.currentTimeMillis() - other.toFile().lastModified() < GRACE_MILLIS
          || !Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)
          || !Files.getOwner(other).equals(Files.getOwner(folder))) {
        return false;
      }
      try (FileChannel channel =
          FileChannel.open(
              other.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        return channel.tryLock() != null;
      }
    } catch (IOException goneMeanwhile) {
      return false;
    }
  }

  private static void deleteTree(File file) {
    // A link is deleted here, so it is never followed.
    if (!file.delete() && !Files.isSymbolicLink(file.toPath())) {
      for (File child : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
        deleteTree(child);
      }
      file.delete();
    }
  }
}
