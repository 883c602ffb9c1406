package org.lipfield.distribution;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The licence and the third-party notices in what the platforms are given. */
class NoticesIT {
  private static final Path DOWNLOADS =
      Path.of(System.getProperty("build.directory"), "platforms", "downloads");

  @Test
  void theKarHasThem() throws IOException {
    try (FileSystem kar = open(DOWNLOADS, ".*[.]kar")) {
      assertNoticesIn(kar.getPath("META-INF"));
    }
  }

  @Test
  void theSiteHasThemAndInstallsThemWithTheHostFeature() throws IOException {
    try (FileSystem site = open(DOWNLOADS, ".*-site[.]zip");
        FileSystem feature = open(site.getPath("features"), "org.lipfield.host_.*")) {
      assertNoticesIn(site.getPath("/"));
      assertNoticesIn(feature.getPath("/"));
      assertHolds(feature.getPath("feature.xml"), "<license");
    }
  }

  private static void assertNoticesIn(Path folder) throws IOException {
    assertHolds(folder.resolve("LICENSE"), "Apache License");
    assertHolds(folder.resolve("NOTICE"), "The Lipfield authors");
    assertHolds(folder.resolve("THIRD-PARTY-NOTICES.txt"), "org.locationtech.jts:jts-core");
  }

  private static void assertHolds(Path file, String text) throws IOException {
    assertTrue(Files.readString(file).contains(text), file + " lacks " + text);
  }

  private static FileSystem open(Path folder, String name) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return FileSystems.newFileSystem(
          files.filter(f -> f.getFileName().toString().matches(name)).findFirst().orElseThrow());
    }
  }
}
