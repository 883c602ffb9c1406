package org.lipfield.cli;

import org.lipfield.api.simulation.Analysis;
import picocli.CommandLine.Model.CommandSpec;

/** Validates a case, and prints what follows from it. */
final class CheckCommand implements Command {
  private final CaseArguments arguments = new CaseArguments();
  private final Registry registry;

  CheckCommand(Registry registry) {
    this.registry = registry;
  }

  @Override
  public CommandSpec syntax() {
    return arguments.command("check", "Validate a case and print derived values, without solving.");
  }

  @Override
  public int run(Terminal terminal) {
    Analysis analysis = arguments.load(registry);
    analysis.warnings().forEach(terminal::warn);
    terminal.result(analysis.file() + " is valid.");
    TextTable table =
        new TextTable()
            .row("nodes", analysis.mesh().nodeCount())
            .row("elements", analysis.mesh().elementCount())
            .row("boundaries", String.join(", ", analysis.boundaries()));
    analysis
        .derived()
        .forEach(
            (material, values) -> {
              table.row(material);
              values.forEach((name, value) -> table.row("  " + name, value));
            });
    table.print(terminal);
    return DONE;
  }
}
