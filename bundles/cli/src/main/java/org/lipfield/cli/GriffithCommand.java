package org.lipfield.cli;

import org.lipfield.api.simulation.Analysis;
import org.lipfield.lib.text.Csv;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** Prints Griffith's load for each length of a sharp crack along a group. */
final class GriffithCommand implements Command {
  private final CaseArguments arguments = new CaseArguments();
  private final ArgSpec path =
      Syntax.option("--path", "GROUP", String.class, "The line of element sides that opens.")
          .required(true)
          .build();
  private final Registry registry;

  GriffithCommand(Registry registry) {
    this.registry = registry;
  }

  @Override
  public CommandSpec syntax() {
    return arguments.command(
        "griffith", "Print, as CSV, Griffith's load for a sharp crack along a group.", path);
  }

  @Override
  public int run(Terminal terminal) {
    Analysis analysis = arguments.load(registry);
    analysis.warnings().forEach(terminal::warn);
    Csv.of(analysis.griffith(path.getValue())).lines().forEach(terminal::result);
    return DONE;
  }
}
