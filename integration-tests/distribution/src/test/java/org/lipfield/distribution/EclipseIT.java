package org.lipfield.distribution;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;

/** The p2 site in an Eclipse application, which installs it with its own director. */
class EclipseIT extends PlatformChecks {
  /** The application has no native launcher, so this one stands for it in the manual's commands. */
  private static final String LAUNCHER =
      """
      #!/bin/sh
      exec java $JAVA_OPTS -jar plugins/org.eclipse.equinox.launcher_*.jar "$@"
      """;

  @Override
  String platform() {
    return "eclipse";
  }

  @Override
  Program install(boolean full) throws IOException, InterruptedException {
    assertTrue(Files.writeString(home.resolve("eclipse"), LAUNCHER).toFile().setExecutable(true));
    String feature = full ? "org.lipfield.feature.group" : "org.lipfield.host.feature.group";
    launch(Manual.command("p2.director").replace("org.lipfield.feature.group", feature))
        .awaitSuccess();
    // The application would otherwise run the director, and end.
    Program console =
        launch("JAVA_OPTS=-Declipse.ignoreApp=true ./eclipse -nosplash -console -noExit");
    // The console answers while bundles are still starting.
    console.repeat("sl", "Start Level = 6");
    return console;
  }

  @Override
  String listBundles() {
    return "ss";
  }

  @Override
  String startBundle() {
    return "equinox:install -start";
  }
}
