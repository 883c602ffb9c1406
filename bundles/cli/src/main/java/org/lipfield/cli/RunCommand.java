package org.lipfield.cli;

import java.nio.file.Path;
import org.lipfield.api.InputException;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.RunOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Solves a case, and either follows the run to its end or leaves it in the background. */
final class RunCommand implements Command {
  /** Whether the command waits for its run. */
  enum Mode {
    FOREGROUND,
    BACKGROUND
  }

  /** More threads than any machine has cores, and fewer than a thread pool refuses. */
  private static final int MOST_THREADS = 4096;

  private final CaseArguments arguments = new CaseArguments();
  private final OptionSpec out =
      Syntax.option("--out", "DIR", Path.class, "The results folder. Default: beside the case.")
          .build();
  private final OptionSpec threads =
      Syntax.option("--threads", "N", Integer.class, "Solving threads. Default: one per core.")
          .build();
  private final OptionSpec resume = Syntax.flag("--resume", "Go on from the last saved step.");
  private final OptionSpec overwrite = Syntax.flag("--overwrite", "Replace earlier results.");
  private final OptionSpec quiet = Syntax.flag("--quiet", "Print only warnings and errors.");

  private final Registry registry;
  private final Jobs jobs;
  private final Mode mode;

  RunCommand(Registry registry, Jobs jobs, Mode mode) {
    this.registry = registry;
    this.jobs = jobs;
    this.mode = mode;
  }

  @Override
  public CommandSpec syntax() {
    return mode == Mode.FOREGROUND
        ? arguments.command(
            "run", "Solve a case, and write its results.", out, threads, resume, overwrite, quiet)
        : arguments.command(
            "start", "Solve a case in the background.", out, threads, resume, overwrite);
  }

  @Override
  public int run(Terminal terminal) {
    RunOptions options = options();
    Analysis analysis = arguments.load(registry);
    analysis.warnings().forEach(terminal::warn);
    if (mode == Mode.BACKGROUND) {
      terminal.result("Started run " + jobs.start(analysis, options).id() + ".");
      return DONE;
    }
    return jobs.attend(
        () -> new Follower(jobs.start(analysis, options), terminal, Syntax.given(quiet)).toEnd());
  }

  private RunOptions options() {
    if (Syntax.given(resume) && Syntax.given(overwrite)) {
      throw new InputException(
          "--resume", "it keeps the results that --overwrite deletes", "Give only one of the two");
    }
    RunOptions options =
        RunOptions.into(Syntax.value(out, Path.class).orElse(arguments.defaultResults()));
    int count = Syntax.value(threads, Integer.class).orElse(options.threads());
    if (count > MOST_THREADS) {
      throw new InputException("--threads", count + " is too many", "Give at most " + MOST_THREADS);
    }
    options = options.withThreads(count);
    if (Syntax.given(resume)) {
      return options.withExisting(RunOptions.Existing.RESUME);
    }
    return Syntax.given(overwrite) ? options.withExisting(RunOptions.Existing.OVERWRITE) : options;
  }
}
