package org.lipfield.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.lipfield.api.Services;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.lib.resultfiles.Columns;
import org.lipfield.lib.resultfiles.LoadCurve;
import org.lipfield.lib.resultfiles.LoadCurves;
import org.lipfield.lib.resultfiles.ResultNames;
import org.lipfield.lib.text.Numbers;

/** The last words on a run: how it ended, its main figures, and where its results are. */
record RunSummary(Outcome outcome, LoadCurve curve, Path folder, Duration elapsed) {
  /** Keeps nothing of the analysis, whose mesh a shell would otherwise hold for good. */
  static RunSummary of(Analysis analysis, Outcome outcome, Path folder, Duration elapsed) {
    return new RunSummary(
        outcome, LoadCurves.ranked(analysis, outcome.history()).get(0), folder, elapsed);
  }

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
      String crack = Columns.crack(history);
      if (history.column(crack)[last] > 0) {
        table.row(crack.replace('_', ' '), history.column(crack)[last]);
      }
      if (history.columns().contains(Columns.ELEMENTS)) {
        table.row("elements", Math.round(history.column(Columns.ELEMENTS)[last]));
      }
    }
    Optional.ofNullable(outcome.providers().get(Services.LINEAR))
        .filter(name -> !history.columns().contains("time"))
        .ifPresent(name -> table.row("linear solver", name));
    table.row("wall time", Numbers.brief(Math.rint(elapsed.toMillis() / 10.0) / 100) + " s");
    table.row("results", folder);
    Path report = folder.resolve(ResultNames.REPORT);
    return Files.exists(report) ? table.row("report", report) : table;
  }

  /** Gives the peak of the report's first curve. Under heat alone it has no force and no peak. */
  private void addPeak(TextTable table, History history) {
    String driver = Columns.driver(history);
    String when = Numbers.brief(Columns.fromRest(history, driver)[curve.peakStep()]);
    switch (curve.y().kind()) {
      case "force" ->
          table.row(
              "peak force",
              Numbers.brief(curve.peak())
                  + " at "
                  + driver
                  + " "
                  + when
                  + ", in "
                  + curve.y().name().replace("−", ""));
      case "load" -> table.row("peak load", curve.peak());
      default -> {}
    }
  }
}
