package org.lipfield.cli;

import java.util.Optional;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** Chooses a provider by name, for the runs under way and for later ones. */
final class ChooseCommand implements Command {
  private final ArgSpec role =
      Syntax.required(0, "ROLE", String.class, "projector, pruner, linear, patch_linear or law.");
  private final ArgSpec name =
      Syntax.optional(1, "NAME", String.class, "The provider. Leave it out to undo the choice.");
  private final Registry registry;

  ChooseCommand(Registry registry) {
    this.registry = registry;
  }

  @Override
  public CommandSpec syntax() {
    return Syntax.command("choose", "Choose a provider, even during a run.", role, name);
  }

  @Override
  public int run(Terminal terminal) {
    String chosenRole = role.getValue();
    Optional<String> provider = Syntax.value(name, String.class);
    new ProviderConfiguration(registry).choose(chosenRole, provider);
    terminal.result(chosenRole + ": " + provider.orElse("no longer chosen"));
    return DONE;
  }
}
