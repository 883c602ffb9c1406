package org.lipfield.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.Simulation;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** The arguments that name a case and change its keys. */
final class CaseArguments {
  private static final String USUAL_NAME = "case.toml";

  private final ArgSpec file =
      Syntax.required(0, "CASE", Path.class, "The case file, or a folder with a case.toml.");
  private final ArgSpec overrides =
      Syntax.option(
              "--set",
              "KEY=VALUE",
              String[].class,
              "Override a key of the case, as in material.length=0.1.")
          .initialValue(new String[0])
          .build();

  /** Returns the case file of a folder. */
  static Path caseIn(Path folder) {
    return folder.resolve(USUAL_NAME);
  }

  /** Returns the syntax of a command that takes these arguments and some more. */
  CommandSpec command(String name, String description, ArgSpec... more) {
    CommandSpec command = Syntax.command(name, description, file, overrides);
    for (ArgSpec argument : more) {
      command.add(argument);
    }
    return command;
  }

  /** Reads and checks the case. */
  Analysis load(Registry registry) {
    String[] settings = overrides.getValue();
    return registry.best(Simulation.class).load(file(), List.of(settings));
  }

  /**
   * Returns {@code results} beside {@code case.toml}, and {@code x-results} beside {@code x.toml}.
   */
  Path defaultResults() {
    String name = String.valueOf(file().getFileName());
    int dot = name.lastIndexOf('.');
    String stem = dot > 0 ? name.substring(0, dot) : name;
    return file().resolveSibling(name.equals(USUAL_NAME) ? "results" : stem + "-results");
  }

  private Path file() {
    Path given = file.getValue();
    return Files.isDirectory(given) ? caseIn(given) : given;
  }
}
