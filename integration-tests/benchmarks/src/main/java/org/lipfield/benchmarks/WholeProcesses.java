package org.lipfield.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Times whole runs of the launcher, one after another, and prints each ratio. */
public final class WholeProcesses {
  private static final int REPEATS = 5;

  private final Path root;
  private final Path work;

  private WholeProcesses(Path root) {
    this.root = root;
    work = root.resolve("target/benchmarks");
  }

  /** Takes the checkout, the name of a benchmark, and that benchmark's arguments. */
  public static void main(String[] arguments) throws InterruptedException {
    WholeProcesses benchmarks = new WholeProcesses(Path.of(arguments[0]));
    List<String> rest = List.of(arguments).subList(2, arguments.length);
    try {
      // The first start builds, which no benchmark is to include.
      TimedRun.time(new ProcessBuilder(benchmarks.launcher().toString(), "--version"));
      switch (arguments[1]) {
        case "against" -> benchmarks.against(Path.of(rest.get(0)), rest.subList(1, rest.size()));
        case "levers" -> benchmarks.levers(Path.of(rest.get(0)));
        case "examples" -> benchmarks.examples();
        case "far-field" -> benchmarks.farField();
        case "million" -> benchmarks.million();
        default -> throw new IOException("there is no benchmark " + arguments[1]);
      }
    } catch (IOException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }

  private void against(Path caseFile, List<String> command)
      throws IOException, InterruptedException {
    TimedRun run = median(caseFile, "-Xmx512m");
    double ours = run.seconds();
    print("%8.2f s  Lipfield in a 512 MB heap, the median of %d", ours, REPEATS);
    print("%8.2f s  of it in the damage update", run.phase("damage"));
    double theirs = TimedRun.time(new ProcessBuilder(command));
    print("%8.2f s  %s", theirs, String.join(" ", command));
    print("%8.1f    times faster", theirs / ours);
  }

  private void levers(Path caseFile) throws IOException, InterruptedException {
    TimedRun standard = median(caseFile, "");
    print("%8.2f s %6d iterations         the defaults", standard.seconds(), standard.iterations());
    for (String option :
        List.of(
            "--threads=1",
            "--set=solver.acceleration=none",
            "--set=solver.projector=interior-point",
            "--set=solver.linear=ejml")) {
      TimedRun run = run(caseFile, "", option);
      print(
          "%8.2f s %6d iterations %6.1f× %s",
          run.seconds(), run.iterations(), run.seconds() / standard.seconds(), option);
    }
  }

  private void examples() throws IOException, InterruptedException {
    try (Stream<Path> files = Files.walk(root.resolve("examples"), 2)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".toml")).sorted().toList()) {
        TimedRun run = run(file, "");
        print("%8.2f s %6d iterations  %s", run.seconds(), run.iterations(), root.relativize(file));
      }
    }
  }

  private void farField() throws IOException, InterruptedException {
    String loading = "to = [0.1, 0.156]\nsteps = [1, 8]";
    double near = meanIteration(new CompactTension(0.04, 0.044, loading));
    double far = meanIteration(new CompactTension(0.04, 0.0089, loading));
    print("%8.2f    times as long", far / near);
  }

  private double meanIteration(CompactTension specimen) throws IOException, InterruptedException {
    TimedRun run = median(specimen.write(work), "");
    print(
        "%8.2f ms for each of %d iterations, with %d elements in the crack zone and %d elsewhere; the crack grew by %.2f",
        1e3 * run.secondsPerIteration(),
        run.iterations(),
        specimen.elementsInZone(),
        specimen.elements() - specimen.elementsInZone(),
        run.greatest("crack_length"));
    return run.secondsPerIteration();
  }

  private void million() throws IOException, InterruptedException {
    TimedRun tenth = uniform(224);
    TimedRun whole = uniform(708);
    for (String phase : List.of("mesh", "lip_mesh")) {
      print(
          "%8.1f    times as long for the phase %s",
          whole.phase(phase) / tenth.phase(phase), phase);
    }
  }

  private TimedRun uniform(int cells) throws IOException, InterruptedException {
    double size = 2.0 / cells;
    CompactTension specimen =
        new CompactTension(5 * size, size, "to = [0.1, 0.116]\nsteps = [1, 2]");
    TimedRun run = run(specimen.write(work), "-Xmx4g");
    print(
        "%8.2f s  for %d elements in a 4 GB heap: import %.2f s, Lip-mesh %.2f s, %d iterations, a crack %.1f l long",
        run.seconds(),
        specimen.elements(),
        run.phase("mesh"),
        run.phase("lip_mesh"),
        run.iterations(),
        run.greatest("crack_length") / specimen.length());
    return run;
  }

  private TimedRun median(Path caseFile, String javaOptions)
      throws IOException, InterruptedException {
    List<TimedRun> runs = new ArrayList<>();
    while (runs.size() < REPEATS) {
      runs.add(run(caseFile, javaOptions));
    }
    runs.sort(Comparator.comparingDouble(TimedRun::seconds));
    return runs.get(REPEATS / 2);
  }

  private TimedRun run(Path caseFile, String javaOptions, String... options)
      throws IOException, InterruptedException {
    return TimedRun.of(launcher(), caseFile, work.resolve("results"), javaOptions, options);
  }

  private Path launcher() {
    return root.resolve("lipfield");
  }

  static void print(String format, Object... values) {
    System.out.println(new Formatter(Locale.ROOT).format(format, values));
  }
}
