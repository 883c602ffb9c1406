package org.lipfield.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundleCacheTest {
  @TempDir Path temporary;

  @Test
  void withNoLocksItWarnsAndSparesTheCachesOfOthers() throws IOException {
    Path other = Files.createDirectory(temporary.resolve("lipfield-cache-1"));
    Files.setLastModifiedTime(other, FileTime.fromMillis(0));
    List<String> warnings = new ArrayList<>();

    BundleCache cache =
        BundleCache.createIn(
            temporary,
            warnings::add,
            file -> {
              throw new IOException("No locks available");
            });
    assertTrue(Files.isDirectory(cache.folder()));
    cache.delete();
    assertFalse(Files.exists(cache.folder()));
    assertTrue(Files.exists(other));
    assertTrue(warnings.get(0).contains("no file locks"), warnings::toString);

    BundleCache.createIn(temporary, warnings::add).delete();
    assertFalse(Files.exists(other), "with locks, it is seen to be abandoned");
    assertEquals(1, warnings.size());
  }
}
