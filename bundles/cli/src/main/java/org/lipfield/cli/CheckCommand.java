package org.lipfield.cli;

import java.util.Map;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.lib.text.Numbers;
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
            .row("body", body(analysis))
            .row("nodes", analysis.mesh().nodeCount())
            .row("elements", MeshFacts.elements(analysis.mesh()))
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

  /** Says what the mesh stands for, and so what its forces and energies are for. */
  private static String body(Analysis analysis) {
    if (analysis.mesh().dimension() == 3
        || !(analysis.settings().get("mesh") instanceof Map<?, ?> keys)) {
      return "solid";
    }
    String hypothesis = String.valueOf(keys.get("hypothesis"));
    return !hypothesis.equals("axisymmetric") && keys.get("thickness") instanceof Number thickness
        ? hypothesis + ", thickness " + Numbers.brief(thickness.doubleValue())
        : hypothesis + " about the y axis; forces and energies are for the whole ring";
  }
}
