package org.lipfield.cli;

import org.lipfield.api.SolveException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import picocli.CommandLine.Model.CommandSpec;

/** Starts Gogo, and gives it what the user types or pipes in. */
final class ShellCommand implements Command {
  private final Registry registry;

  ShellCommand(Registry registry) {
    this.registry = registry;
  }

  @Override
  public CommandSpec syntax() {
    return Syntax.command("shell", "Open a Gogo shell, to swap providers while cases run.");
  }

  @Override
  public int run(Terminal terminal) {
    try {
      for (Bundle bundle : registry.install("shell")) {
        bundle.start();
      }
    } catch (BundleException failure) {
      throw new SolveException("Gogo cannot start: " + failure.getMessage());
    }
    return new ShellSession(registry, terminal).run();
  }
}
