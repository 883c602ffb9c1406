package org.lipfield.it.commandline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launchers, on the platforms and with the settings that users have. */
class LauncherIT {
  private static final Path HOME = Program.BUILD.resolve("lipfield");

  @TempDir Path folder;

  @Test
  void startsWhenTheEnvironmentNamesACollector() throws Exception {
    Program.in(folder).with("_JAVA_OPTIONS", "-XX:+UseG1GC").run("--version").succeeds();
  }

  @Test
  void heedsTheEncodingOfEachStream() throws Exception {
    Program.in(folder)
        .with("JAVA_OPTS", "-Dstdout.encoding=UTF-16BE -Dstderr.encoding=UTF-16LE")
        .script("lipfield --version; ! lipfield jump")
        .prints("\0l\0i\0p")
        .says("j\0u\0m\0p\0");
  }

  /** A case that failed would leave every later start without its archive of classes. */
  @Test
  void theWarmUpCasesAllDamageTheirBodies() throws Exception {
    Program program = Program.in(folder).with("HOME_OF_LIPFIELD", HOME.toString());
    program
        .script(
            """
            h=$HOME_OF_LIPFIELD
            "$JAVA_HOME/bin/java" "@$h/lib/java.options" $JAVA_OPTS -cp "$h/lib/*:$h/bundles/*" \\
              org.lipfield.launcher.WarmUp "$h/lib/warm-up" .
            """)
        .succeeds();
    for (Path file : new Results(HOME.resolve("lib/warm-up")).files()) {
      if (file.toString().endsWith(".toml")) {
        double[] damage = new Results(folder.resolve(file)).column("max_damage");
        assertTrue(damage[damage.length - 1] > 0, file::toString);
      }
    }
  }

  /** No cmd.exe is at hand, so this applies the script's test of the version to this Java. */
  @Test
  void theWindowsLauncherNamesNoArchiveToAJavaThatCannotMakeIt() throws Exception {
    String script = Files.readString(HOME.resolve("lipfield.cmd"));
    Matcher old = Pattern.compile("findstr /r \"(\\S+)\" >nul && set \"ARCHIVE=\"").matcher(script);
    assertTrue(old.find());
    String version = Program.in(folder).script("\"$JAVA_HOME/bin/java\" -fullversion").err();
    assertEquals(
        Runtime.version().feature() < 19, Pattern.compile(old.group(1)).matcher(version).find());
    assertFalse(script.substring(old.end()).contains("SharedArchive"));
  }

  @Test
  void aPluginsStackTraceCanBeHad() throws Exception {
    Files.createDirectory(folder.resolve("plugins"));
    // Without its imports, the activator cannot even be loaded.
    Guest.writeJar(folder.resolve("plugins/guest.jar"), "org.lipfield.api");
    Program program = Program.in(folder);
    program.run("services", "--plugins", "plugins").succeeds().says("LIPFIELD_TRACE=1");
    program
        .with("LIPFIELD_TRACE", "1")
        .run("services", "--plugins", "plugins")
        .says("Caused by", "    at ");
  }

  @Test
  void theProgressBarCannotWrapInANarrowedTerminal() throws Exception {
    Strip.writeCase(folder);
    Program program =
        Program.in(folder).with("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Dlipfield.columns=200");
    String err = program.run("run", ".").succeeds().err();
    // The bar is drawn at intervals, and a short run may end before the first.
    try (Running run = program.start("run", ".", "--overwrite", "--set", "loading.steps=100000")) {
      run.await("] step ");
      run.pressCtrlC();
      err += run.finish().says("--resume").err();
    }
    assertTrue(err.contains("] step "), err);
    // Between these two escapes, a terminal cuts a line at its edge.
    assertFalse(err.replaceAll("\\e\\[\\?7l[^\n\\e]*\\e\\[\\?7h", "").contains("] step "), err);
  }
}
