package org.lipfield.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** The commands that deal with the runs in the background of a shell. */
final class JobCommands {
  private JobCommands() {}

  private static ArgSpec runNumber() {
    return Syntax.optional(0, "RUN", Integer.class, "The run's number. Default: the latest.");
  }

  /** Lists the runs. */
  record Runs(Jobs jobs) implements Command {
    @Override
    public CommandSpec syntax() {
      return Syntax.command("runs", "List the runs of this shell.");
    }

    @Override
    public int run(Terminal terminal) {
      TextTable table = new TextTable().row("run", "results", "state");
      jobs.all().forEach(job -> table.row(job.id(), job.folder(), job.state()));
      table.print(terminal);
      return DONE;
    }
  }

  /** Follows a run, which goes on when the user stops watching. */
  static final class Watch implements Command {
    private final ArgSpec number = runNumber();
    private final ArgSpec until =
        Syntax.option("--until", "STEP", Integer.class, "Stop watching after this step.").build();
    private final Jobs jobs;

    Watch(Jobs jobs) {
      this.jobs = jobs;
    }

    @Override
    public CommandSpec syntax() {
      return Syntax.command(
          "watch", "Follow a run until it ends, or you press Enter.", number, until);
    }

    @Override
    public int run(Terminal terminal) {
      Job job = jobs.find(Syntax.value(number, Integer.class));
      int last = Syntax.value(until, Integer.class).orElse(Integer.MAX_VALUE);
      return jobs.attend(
          () -> {
            try {
              return new Follower(job, terminal, false)
                  .until(() -> job.progress().done() >= last || keyWasPressed());
            } catch (InterruptedException enough) {
              Thread.currentThread().interrupt();
              return DONE;
            }
          });
    }

    private static boolean keyWasPressed() {
      try {
        // Gogo's System.in never reports anything available.
        return Terminal.hasKeyboard() && new FileInputStream(FileDescriptor.in).available() > 0;
      } catch (IOException closed) {
        return true;
      }
    }
  }

  /** Stops a run, and waits for its report. */
  static final class Cancel implements Command {
    private final ArgSpec number = runNumber();
    private final Jobs jobs;

    Cancel(Jobs jobs) {
      this.jobs = jobs;
    }

    @Override
    public CommandSpec syntax() {
      return Syntax.command("cancel", "Stop a run, and keep its steps for --resume.", number);
    }

    @Override
    public int run(Terminal terminal) {
      Job job = jobs.find(Syntax.value(number, Integer.class));
      job.cancel();
      int status = jobs.attend(new Follower(job, terminal, false)::toEnd);
      return status == INTERRUPTED ? DONE : status;
    }
  }
}
