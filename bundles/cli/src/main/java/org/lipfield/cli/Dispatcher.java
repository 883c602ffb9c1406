package org.lipfield.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.lipfield.lib.text.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses arguments, runs the command that they name, and turns every failure into a status. */
final class Dispatcher {
  private final Terminal terminal;

  Dispatcher(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Runs the program: the first argument names one of the commands, or asks for help. */
  int program(List<Command> commands, String version, PluginFolder plugins, String[] arguments) {
    List<String> words = List.of(arguments);
    if (words.size() == 2 && words.get(0).equals("help")) {
      words = List.of(words.get(1), "--help");
    }
    String first = words.isEmpty() ? "" : words.get(0);
    Map<String, CommandSpec> others = new LinkedHashMap<>();
    for (Command command : commands) {
      CommandSpec syntax = command.syntax();
      String name = syntax.name();
      if (name.equals(first)) {
        syntax.name("lipfield " + name).add(plugins.option());
        return execute(command, syntax, words.subList(1, words.size()), plugins::watch);
      }
      others.put(name, syntax);
    }
    switch (first) {
      case "--version", "-V" -> terminal.result("lipfield " + version);
      case "--help", "-h", "help" -> overview(others).lines().forEach(terminal::result);
      case "" -> {
        overview(others).lines().forEach(terminal::note);
        return Command.BAD_INPUT;
      }
      default -> {
        Set<String> known = first.startsWith("-") ? Set.of("--help", "--version") : others.keySet();
        terminal.error(
            "\"" + first + "\" is not a command. " + Spelling.suggest(first, new TreeSet<>(known)));
        return Command.BAD_INPUT;
      }
    }
    return Command.DONE;
  }

  /** Runs one command of the shell. */
  int shell(Command command, String[] arguments) {
    CommandSpec syntax = command.syntax();
    return execute(command, syntax.name("lipfield:" + syntax.name()), List.of(arguments), () -> {});
  }

  private int execute(Command command, CommandSpec syntax, List<String> words, Runnable prepare) {
    CommandLine parser = parser(syntax);
    try {
      ParseResult parsed = parser.parseArgs(words.toArray(new String[0]));
      if (parsed.isUsageHelpRequested()) {
        parser.getUsageMessage(Ansi.OFF).lines().forEach(terminal::result);
        return Command.DONE;
      }
      prepare.run();
      int status = command.run(terminal);
      if (status == Command.DONE && terminal.lostResults()) {
        terminal.error("the output could not be written. Is the disk full, or the pipe closed?");
        return Command.FAILED;
      }
      return status;
    } catch (ParameterException mistake) {
      terminal.error(mistake.getMessage() + suggestion(mistake, syntax));
      terminal.note("See \"" + syntax.name() + " --help\".");
      return Command.BAD_INPUT;
    } catch (RuntimeException | LinkageError | VirtualMachineError failure) {
      return Failures.report(failure, terminal);
    }
  }

  private static CommandLine parser(CommandSpec syntax) {
    syntax.add(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    syntax.parser().expandAtFiles(false).overwrittenOptionsAllowed(true);
    return new CommandLine(syntax)
        .setSeparator("=")
        .registerConverter(Path.class, Dispatcher::path)
        .registerConverter(Integer.class, Dispatcher::count);
  }

  private static String overview(Map<String, CommandSpec> commands) {
    CommandSpec program =
        Syntax.command(
            "lipfield",
            "Simulates fracture by the Lip-field method.",
            OptionSpec.builder("-V", "--version").description("Show the version.").build());
    commands.forEach(program::addSubcommand);
    program
        .usageMessage()
        .synopsisSubcommandLabel("COMMAND")
        .footer(
            "",
            "\"lipfield COMMAND --help\" lists the options of a command.",
            "Exit status: 0 done, 2 bad input, 3 the solve failed.");
    return parser(program).getUsageMessage(Ansi.OFF);
  }

  private static String suggestion(ParameterException mistake, CommandSpec syntax) {
    if (mistake instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      String given = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
      return ". "
          + Spelling.suggest(
              given, syntax.options().stream().map(OptionSpec::longestName).toList());
    }
    return "";
  }

  private static Path path(String text) {
    if (text.isEmpty()) {
      throw new TypeConversionException("the path is empty");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException invalid) {
      throw new TypeConversionException(
          "'" + text + "' cannot be a path on this system, or in this locale");
    }
  }

  private static Integer count(String text) {
    if (!text.matches("0*[1-9][0-9]{0,8}")) {
      throw new TypeConversionException("'" + text + "' is not a whole number of at least 1");
    }
    return Integer.valueOf(text);
  }
}
