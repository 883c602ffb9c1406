package org.lipfield.simulation.checkpoint;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocklessDiskTest {
  @Test
  void theFolderIsTakenAllTheSame(@TempDir Path folder) throws IOException {
    FolderLock.Locker none =
        (channel, shared) -> {
          throw new IOException("No locks available");
        };
    try (FolderLock lock = FolderLock.on(folder, none)) {
      assertFalse(lock.isEnforced());
    }
    try (FolderLock lock = FolderLock.on(folder)) {
      assertTrue(lock.isEnforced());
    }
  }
}
