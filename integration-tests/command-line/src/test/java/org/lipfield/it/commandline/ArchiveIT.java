package org.lipfield.it.commandline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The stand-alone archive, as someone without the checkout or a JDK gets it. */
@Tag("slow")
class ArchiveIT {
  private static final String NAME = "lipfield-" + Program.VERSION;
  private static final Path ARCHIVES = Path.of(System.getProperty("lipfield.archives"));

  @TempDir Path folder;
  private Path home;
  private Program program;

  private void unpackInto(String name) throws Exception {
    Path place = Files.createDirectory(folder.resolve(name));
    Program.in(place)
        .with("ARCHIVE", ARCHIVES.resolve(NAME + ".tar.gz").toString())
        .script("tar -xzf \"$ARCHIVE\"")
        .succeeds();
    home = place.resolve(NAME);
    program = new Program(home.resolve("lipfield"), home, Map.of());
  }

  @Test
  void runsAnExampleWithOnlyAJre() throws Exception {
    unpackInto("my programs");
    String jre = folder.resolve("a small jre").toString();
    ToolProvider jlink = ToolProvider.findFirst("jlink").orElseThrow();
    assertEquals(0, jlink.run(System.out, System.err, "--add-modules", "java.se", "--output", jre));

    program.with("JAVA_HOME", jre).run("run", "examples/plate-with-hole/case.toml").succeeds();

    double[] damage =
        new Results(home.resolve("examples/plate-with-hole/results")).column("max_damage");
    assertEquals(1, damage[damage.length - 1], 1e-3);
  }

  @Test
  void makesItsClassArchiveOnceAndIgnoresADamagedOne() throws Exception {
    unpackInto("programs");
    Finished clean = new Finished(0, "lipfield " + Program.VERSION + "\n", "");
    try (Running first = program.start("--version");
        Running second = program.start("--version")) {
      assertEquals(clean, first.finish());
      assertEquals(clean, second.finish());
    }
    List<Path> archives =
        new Results(home)
            .files().stream().filter(file -> file.toString().matches(".*[.](jsa|aot)")).toList();
    assertEquals(1, archives.size());
    program
        .with("JAVA_OPTS", "-Xlog:class+load")
        .run("--version")
        .prints("org.lipfield.launcher.Host source: shared objects file");

    Files.delete(home.resolve(archives.get(0)));
    Files.writeString(home.resolve(archives.get(0)), "stale");
    assertEquals(clean, program.run("--version"));
  }

  @Test
  void saysWhenThereIsNoJava() throws Exception {
    Program.in(folder)
        .with("JAVA_HOME", folder.toString())
        .run("--version")
        .exits(1)
        .says("Install Java 17");
  }

  @Test
  void theZipHasALauncherForWindows() throws IOException {
    try (ZipFile zip = new ZipFile(ARCHIVES.resolve(NAME + ".zip").toFile())) {
      byte[] script = zip.getInputStream(zip.getEntry(NAME + "/lipfield.cmd")).readAllBytes();
      assertTrue(new String(script, StandardCharsets.US_ASCII).startsWith("@echo off\r\n"));
    }
  }
}
