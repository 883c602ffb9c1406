package org.lipfield.output.report;

import java.util.List;
import org.lipfield.api.simulation.History;
import org.lipfield.lib.resultfiles.Response;
import org.lipfield.output.drawing.Chart;

/** The charts of a history. Each starts from the unloaded state, so vertex k is step k. */
final class Curves {
  private static final int MOST_RESPONSES = 8;

  private final History history;
  private final List<Response> responses;

  /** Takes the history of a case with at least one boundary. */
  Curves(History history, List<String> boundaries) {
    this.history = history;
    responses = Response.ranked(history, boundaries);
  }

  int steps() {
    return history.size();
  }

  /** Returns the forces worth a chart. The first is the one that did the most work. */
  List<Response> responses() {
    return responses.subList(0, Math.min(MOST_RESPONSES, responses.size()));
  }

  /** Returns the step at which the first response is largest, or 0 if there is no step. */
  int peakStep() {
    return responses.get(0).peakStep(history);
  }

  Chart chart(Response response) {
    String force = "force, " + response.force();
    return new Chart(
        response.moves() ? "displacement, " + response.displacement() : "load",
        values(response.moves() ? response.displacement() : "load"),
        false,
        force,
        List.of(new Chart.Series(force, values(response.force()))));
  }

  /** The energies are drawn by step, since the load may come back on itself. */
  Chart energies() {
    return new Chart(
        "step",
        values("step"),
        true,
        "energy",
        List.of(
            new Chart.Series("elastic", values("elastic_energy")),
            new Chart.Series("dissipated", values("dissipated_energy")),
            new Chart.Series("external work", values("external_work"))));
  }

  /** Returns a column, with a 0 before it for the unloaded state. */
  double[] values(String column) {
    return Response.fromRest(history, column);
  }
}
