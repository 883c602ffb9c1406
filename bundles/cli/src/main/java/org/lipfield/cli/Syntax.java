package org.lipfield.cli;

import java.util.Optional;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Builds picocli's model by calls, because its annotations would slow every start. */
final class Syntax {
  private Syntax() {}

  static CommandSpec command(String name, String description, ArgSpec... arguments) {
    CommandSpec command = CommandSpec.create().name(name);
    command.usageMessage().description(description).sortOptions(false).sortSynopsis(false);
    for (ArgSpec argument : arguments) {
      command.add(argument);
    }
    return command;
  }

  static PositionalParamSpec required(int index, String label, Class<?> type, String description) {
    return parameter(index, label, type, description).arity("1").required(true).build();
  }

  static PositionalParamSpec optional(int index, String label, Class<?> type, String description) {
    return parameter(index, label, type, description).arity("0..1").build();
  }

  static OptionSpec.Builder option(String name, String label, Class<?> type, String description) {
    return OptionSpec.builder(name).paramLabel(label).type(type).description(description);
  }

  static OptionSpec flag(String name, String description) {
    return OptionSpec.builder(name).initialValue(false).description(description).build();
  }

  static boolean given(OptionSpec flag) {
    return Boolean.TRUE.equals(flag.getValue());
  }

  /** Returns the value of an argument that may have been left out. */
  static <T> Optional<T> value(ArgSpec argument, Class<T> type) {
    return Optional.ofNullable(type.cast(argument.getValue()));
  }

  private static PositionalParamSpec.Builder parameter(
      int index, String label, Class<?> type, String description) {
    return PositionalParamSpec.builder()
        .index(Integer.toString(index))
        .paramLabel(label)
        .type(type)
        .description(description);
  }
}
