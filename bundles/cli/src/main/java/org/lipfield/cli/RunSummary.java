package org.lipfield.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.lib.resultfiles.Response;
import org.lipfield.lib.resultfiles.ResultNames;
import org.lipfield.lib.text.Numbers;

/** The last words on a run: how it ended, its main figures, and where its results are. */
record RunSummary(Outcome outcome, List<String> boundaries, Path folder, Duration elapsed) {
  /** Prints them, and returns the exit status. */
  int print(Terminal terminal, boolean quiet) {
    int status =
        switch (outcome.status()) {
          case COMPLETED -> Command.DONE;
          case FAILED -> Command.FAILED;
          case INTERRUPTED -> Command.INTERRUPTED;
        };
    if (status == Command.FAILED) {
      terminal.error(outcome.message());
      if (outcome.message().contains("-Xmx")) {
        terminal.note(Failures.heapAdvice());
      }
    } else if (status == Command.INTERRUPTED) {
      terminal.note(outcome.message());
    } else if (!quiet) {
      terminal.result(outcome.message());
    }
    if (!quiet) {
      figures().print(terminal);
    }
    return status;
  }

  private TextTable figures() {
    TextTable table = new TextTable();
    History history = outcome.history();
    if (history.size() > 0) {
      int last = history.size() - 1;
      addPeak(table, history);
      table.row("dissipated energy", history.column("dissipated_energy")[last]);
      table.row("max damage", history.column("max_damage")[last]);
    }
    table.row("time", Numbers.brief(Math.rint(elapsed.toMillis() / 10.0) / 100) + " s");
    table.row("results", folder);
    Path report = folder.resolve(ResultNames.REPORT);
    return Files.exists(report) ? table.row("report", report) : table;
  }

  /** Gives the peak of the report's first curve. A larger reaction that does no work is not it. */
  private void addPeak(TextTable table, History history) {
    Response response = Response.ranked(history, boundaries).get(0);
    int step = response.peakStep(history);
    double peak = Math.abs(Response.fromRest(history, response.force())[step]);
    double load = Response.fromRest(history, "load")[step];
    table.row("peak force", Numbers.brief(peak) + " at load " + Numbers.brief(load));
  }
}
