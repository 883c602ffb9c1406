package org.lipfield.petsc;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How workers are started. Cases are passed around, so none of this ever comes from one.
 *
 * @param mpirun the words before the interpreter; with none, there is one worker and no launcher
 * @param python an interpreter that has petsc4py and mpi4py
 * @param folder where to make the folder that every rank reads and writes
 */
record WorkerSettings(List<String> mpirun, String python, Path folder) {
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|\\S)++");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");

  /** The interpreter for which Linux distributions package PETSc. */
  private static final String SYSTEM_PYTHON = "/usr/bin/python3";

  /** Takes each setting from Config Admin, or else from the environment. */
  static WorkerSettings of(Map<String, Object> configuration, Map<String, String> environment) {
    String python = Files.isExecutable(Path.of(SYSTEM_PYTHON)) ? SYSTEM_PYTHON : "python3";
    return new WorkerSettings(
        words(first(configuration.get("mpirun"), environment.get("LIPFIELD_MPIRUN"), "")),
        first(configuration.get("python"), environment.get("LIPFIELD_PYTHON"), python),
        Path.of(
            first(
                configuration.get("folder"),
                environment.get("LIPFIELD_PETSC_FOLDER"),
                System.getProperty("java.io.tmpdir"))));
  }

  private static String first(
      @Nullable Object configured, @Nullable String variable, String usual) {
    return Stream.of(Objects.toString(configured, ""), Objects.toString(variable, ""))
        .map(String::strip)
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse(usual);
  }

  /** Splits at blanks outside quotes. No shell sees the words, so nothing is expanded. */
  private static List<String> words(String command) {
    return WORD.matcher(command)
        .results()
        .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
        .toList();
  }
}
