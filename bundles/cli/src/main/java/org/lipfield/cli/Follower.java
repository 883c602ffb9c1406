package org.lipfield.cli;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Shows a run as it goes: a bar on a terminal, and a line for each step elsewhere. */
final class Follower {
  private static final Duration REFRESH = Duration.ofMillis(100);

  /** A log shows that a long step is alive after this many refreshes with no line. */
  private static final int SILENT_REFRESHES = 100;

  private final Job job;
  private final Terminal terminal;
  private final boolean quiet;
  private int silence;
  private boolean toldOfStop;

  Follower(Job job, Terminal terminal, boolean quiet) {
    this.job = job;
    this.terminal = terminal;
    this.quiet = quiet;
  }

  /** Follows the run to its end, and returns its exit status. An interrupt cancels the run. */
  int toEnd() {
    boolean interrupted = false;
    while (true) {
      try {
        int status = until(() -> false);
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
        return status;
      } catch (InterruptedException request) {
        interrupted = true;
        job.cancel();
      }
    }
  }

  /** Follows the run until it ends or the user has seen enough, and returns an exit status. */
  int until(BooleanSupplier enough) throws InterruptedException {
    try {
      while (!job.await(REFRESH)) {
        boolean leave = enough.getAsBoolean();
        printNews();
        if (leave) {
          return Command.DONE;
        }
        printProgress();
      }
      printNews();
      return job.report(terminal, quiet);
    } finally {
      terminal.status("");
    }
  }

  private void printNews() {
    for (Job.News news = job.nextNews(); news != null; news = job.nextNews()) {
      if (news.isWarning()) {
        terminal.warn(news.text());
      } else if (!quiet && terminal.statusWidth() == 0) {
        terminal.note(news.text());
        silence = 0;
      }
    }
  }

  private void printProgress() {
    if (quiet) {
      return;
    }
    if (job.cancelled()) {
      if (!toldOfStop) {
        terminal.note("Stopping, and writing the report...");
        toldOfStop = true;
      }
    } else if (terminal.statusWidth() > 0) {
      terminal.status(job.progress().bar());
    } else if (++silence >= SILENT_REFRESHES) {
      terminal.note(job.progress().line());
      silence = 0;
    }
  }
}
