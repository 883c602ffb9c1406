package org.lipfield.it.commandline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plugins folder and the shell. */
class PluginsIT {
  private static final String FOLDER = "my plugins, v2";
  private static final String IMPORTS =
      "org.osgi.framework,org.lipfield.api.law,org.lipfield.api.projection";

  @TempDir Path folder;
  private Path plugins;
  private Program program;

  @BeforeEach
  void writeCase() throws IOException {
    Strip.writeCase(folder);
    plugins = Files.createDirectory(folder.resolve(FOLDER));
    program = Program.in(folder);
  }

  @Test
  void goodJarsAreActiveAtOnceAndEachBadOneCostsALine() throws Exception {
    Guest.writeJar(plugins.resolve("guest.jar"), IMPORTS);
    Guest.writeJar(plugins.resolve("needy.jar"), "org.example.absent");
    Files.writeString(plugins.resolve("corrupt.jar"), "not a zip");
    Files.copy(
        Program.BUILD.resolve("lipfield/bundles/org.lipfield.api.jar"), plugins.resolve("api.jar"));
    Files.writeString(
        plugins.resolve("org.lipfield.selection.cfg"),
        "linear = ejml\r\n",
        StandardCharsets.UTF_16);
    List<Path> before = new Results(plugins).files();

    Finished run =
        program
            .run("run", ".", "--plugins", FOLDER, "--set", "material.law=guest", "--quiet")
            .succeeds()
            .says(
                "corrupt.jar is ignored",
                "needy.jar is ignored",
                "org.example.absent",
                "api.jar is ignored");

    assertEquals(3, run.err().lines().filter(line -> line.contains(".jar")).count(), run::toString);
    String summary = new Results(folder.resolve("results")).read("summary.json").replace(" ", "");
    for (String provider :
        List.of("\"law\":\"guest\"", "\"projector\":\"guest\"", "\"linear\":\"ejml\"")) {
      assertTrue(summary.contains(provider), summary);
    }
    assertFalse(summary.contains("multifrontal"), summary);
    assertEquals(before, new Results(plugins).files());
  }

  @Test
  void providersChangeUnderARunInTheShell() throws Exception {
    try (Running shell = program.start("shell", "--plugins", FOLDER)) {
      // Damage grows at every step from the first, so that each of them needs a projector.
      shell.type(
          "lipfield:start case.toml --set 'loading.to=[5.2,5.6]' --set 'loading.steps=[1,50000]'",
          "lipfield:watch --until 2",
          "lipfield:choose linear ejml",
          "lipfield:runs",
          "lipfield:watch");
      shell.await("running, step");
      Guest.writeJar(plugins.resolve("guest.jar"), IMPORTS);
      shell.await("guest ranks highest");
      Files.delete(plugins.resolve("guest.jar"));
      shell.await("guest was removed");
      shell.pressCtrlC();
      shell.finish().says("ejml was chosen by name", "--resume");
    }
    String summary = new Results(folder.resolve("results")).read("summary.json");
    assertTrue(summary.contains("guest was removed"), summary);
  }

  @Test
  void everyBundleAlsoWorksWithAClassLoaderOfItsOwn() throws Exception {
    Guest.writeJar(plugins.resolve("guest.jar"), IMPORTS);
    program
        .with("JAR", Program.BUILD.resolve("lipfield/lib/launcher.jar").toString())
        .script(
            """
            "$JAVA_HOME/bin/java" $JAVA_OPTS -jar "$JAR" shell --plugins my* <<END
            choose law guest
            inspect strip.msh --json
            run case.toml
            END
            """)
        .succeeds()
        .prints("law: guest", "lip_links", "report.html");
  }

  @Test
  void aScriptWaitsForItsRunsAndExitsWithItsFirstFailure() throws Exception {
    program
        .start("shell")
        .type(
            "choose projector interior-piont",
            "choose pruner none",
            "services",
            "lb -s",
            "start case.toml --out long --set loading.steps=100000",
            "cancel",
            "start case.toml --out short --threads 1",
            "runs")
        .finish()
        .exits(2)
        .says("Did you mean \"interior-point\"?")
        .prints("none (chosen)", "org.lipfield.cli", "interrupted");
    assertEquals(10, new Results(folder.resolve("short")).steps());
  }
}
