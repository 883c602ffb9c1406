package org.lipfield.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * One whole {@code lipfield run} process.
 *
 * @param seconds from its start to its end
 */
record TimedRun(double seconds, String summary, List<String> history) {
  /** Runs a case into a folder, with some options for Java and for the run. */
  static TimedRun of(Path launcher, Path caseFile, Path out, String javaOptions, String... options)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
            launcher.toString(),
            "run",
            caseFile.toString(),
            "--out",
            out.toString(),
            "--overwrite",
            "--quiet");
    builder.command().addAll(List.of(options));
    builder.environment().merge("JAVA_OPTS", javaOptions, (given, more) -> given + " " + more);
    return new TimedRun(
        time(builder),
        Files.readString(out.resolve("summary.json")),
        Files.readAllLines(out.resolve("history.csv")));
  }

  /** Runs any process to its end, and returns the seconds that it took. */
  static double time(ProcessBuilder builder) throws IOException, InterruptedException {
    builder
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.INHERIT);
    long start = System.nanoTime();
    int status = builder.start().waitFor();
    if (status != 0) {
      throw new IOException(String.join(" ", builder.command()) + " exited with " + status);
    }
    return 1e-9 * (System.nanoTime() - start);
  }

  /** Returns the seconds that the summary gives for a phase. */
  double phase(String name) {
    Matcher matcher = Pattern.compile('"' + name + "\"\\s*:\\s*([-+.\\dEe]+)").matcher(summary);
    if (!matcher.find(summary.lastIndexOf("\"timings\""))) {
      throw new IllegalStateException("the summary has no time for " + name);
    }
    return Double.parseDouble(matcher.group(1));
  }

  int iterations() {
    return (int) column("iterations").sum();
  }

  /** Returns the solving time over the iterations, with all that is done once or once a step. */
  double secondsPerIteration() {
    return (phase("equilibrium") + phase("damage")) / iterations();
  }

  double greatest(String name) {
    return column(name).max().orElseThrow();
  }

  private DoubleStream column(String name) {
    int column = List.of(history.get(0).split(",", -1)).indexOf(name);
    return history.stream()
        .skip(1)
        .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[column]));
  }
}
