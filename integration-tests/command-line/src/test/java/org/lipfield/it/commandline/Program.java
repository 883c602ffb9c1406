package org.lipfield.it.commandline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The built program, started as a user would start it, from a working folder. */
record Program(Path launcher, Path folder, Map<String, String> environment) {
  static final Path CHECKOUT = Path.of(System.getProperty("lipfield.checkout")).normalize();
  static final Path BUILD = Path.of(System.getProperty("lipfield.standalone")).normalize();
  static final String VERSION = System.getProperty("lipfield.version");

  static Program in(Path folder) {
    return new Program(BUILD.resolve("lipfield/lipfield"), folder, Map.of());
  }

  Program with(String variable, String value) {
    Map<String, String> more = new HashMap<>(environment);
    more.put(variable, value);
    return new Program(launcher, folder, more);
  }

  Running start(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(launcher.toString()));
    command.addAll(List.of(arguments));
    return launch(command);
  }

  Finished run(String... arguments) throws Exception {
    return start(arguments).finish();
  }

  /** Runs a shell script, in which {@code lipfield} is on the path. */
  Finished script(String text) throws Exception {
    return with("PATH", launcher.getParent() + ":" + System.getenv("PATH"))
        .launch(List.of("sh", "-ec", text))
        .finish();
  }

  private Running launch(List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA_.*OPT(ION)?S"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    // The cases are too small to repay the optimising compiler.
    builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    builder.environment().putAll(environment);
    return new Running(builder);
  }
}
