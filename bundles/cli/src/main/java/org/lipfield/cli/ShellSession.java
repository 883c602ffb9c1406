package org.lipfield.cli;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Descriptor;
import org.jspecify.annotations.Nullable;

/**
 * Reads lines into a Gogo session. Unlike Gogo's own console, it prompts only a person, lets a
 * script's runs end before it does, and gives a script the status of its first failure.
 */
final class ShellSession {
  private final Registry registry;
  private final Terminal terminal;
  private final GogoCommands commands;
  private final boolean interactive = Terminal.hasKeyboard();

  ShellSession(Registry registry, Terminal terminal) {
    this.registry = registry;
    this.terminal = terminal;
    this.commands = registry.best(GogoCommands.class);
  }

  /** Reads until {@code exit} or the end of input, and returns the exit status. */
  int run() {
    BufferedReader input =
        new BufferedReader(new InputStreamReader(System.in, Charset.defaultCharset()));
    // Not System.out and its kin, which Gogo has pointed at whatever session is calling.
    CommandSession session =
        registry
            .best(CommandProcessor.class)
            .createSession(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err));
    try (session) {
      session.put("SCOPE", "lipfield:gogo:*");
      if (interactive) {
        terminal.result("Lipfield " + registry.version() + ". Type help, or exit.");
      }
      String line = read(input);
      while (line != null && !line.strip().equals("exit")) {
        execute(session, line);
        line = read(input);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException("the input cannot be read: " + failure.getMessage(), failure);
    }
    commands.finishRuns(interactive);
    return interactive ? Command.DONE : commands.status();
  }

  private @Nullable String read(BufferedReader input) throws IOException {
    if (interactive) {
      System.out.print("lipfield> ");
      System.out.flush();
    }
    return input.readLine();
  }

  private void execute(CommandSession session, String line) {
    if (line.strip().equals("help")) {
      printHelp();
      return;
    }
    try {
      Object value = session.execute(line);
      if (value != null) {
        session.format(value, Converter.INSPECT).toString().lines().forEach(terminal::result);
      }
    } catch (Exception failure) {
      terminal.error(Objects.toString(failure.getMessage(), failure.toString()));
      commands.note(Command.BAD_INPUT);
    }
  }

  private void printHelp() {
    TextTable table = new TextTable();
    Arrays.stream(GogoCommands.class.getDeclaredMethods())
        .filter(method -> method.isAnnotationPresent(Descriptor.class))
        .sorted(Comparator.comparing(Method::getName))
        .forEach(
            method ->
                table.row(
                    "lipfield:" + method.getName(),
                    method.getAnnotation(Descriptor.class).value()));
    table.print(terminal);
    terminal.result("Each takes --help, and may be typed without \"lipfield:\".");
    terminal.result("\"felix:help\" lists Gogo's own commands, and \"exit\" leaves.");
  }
}
