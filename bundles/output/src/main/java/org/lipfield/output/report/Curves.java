package org.lipfield.output.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lipfield.api.simulation.History;
import org.lipfield.output.drawing.Chart;

/** The charts of a history. Each starts from the unloaded state, so vertex k is step k. */
final class Curves {
  private static final int MOST_RESPONSES = 8;

  /** Below this share of the largest, a force or a displacement is not worth a chart. */
  private static final double NEGLIGIBLE = 1e-3;

  /**
   * A component of a boundary's force.
   *
   * @param moves whether the boundary moves that way. If not, the force is drawn against the load
   * @param work what the force did on the body
   */
  record Response(String boundary, String axis, boolean moves, double work) {
    String force() {
      return boundary + ".f" + axis;
    }

    String displacement() {
      return boundary + ".u" + axis;
    }
  }

  private final History history;
  private final List<Response> responses = new ArrayList<>();

  /** Takes the history of a case with at least one boundary. */
  Curves(History history, List<String> boundaries) {
    this.history = history;
    List<Response> all = new ArrayList<>();
    double force = 0;
    double displacement = 0;
    for (String boundary : boundaries) {
      for (String axis : List.of("x", "y")) {
        Response response = new Response(boundary, axis, false, 0);
        force = Math.max(force, largest(response.force()));
        displacement = Math.max(displacement, largest(response.displacement()));
        all.add(response);
      }
    }
    for (Response response : all) {
      if (largest(response.force()) >= NEGLIGIBLE * force) {
        boolean moves = largest(response.displacement()) > NEGLIGIBLE * displacement;
        responses.add(new Response(response.boundary(), response.axis(), moves, work(response)));
      }
    }
    responses.sort(Comparator.comparingDouble(Response::work).reversed());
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
    return peak(values(responses.get(0).force()));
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
    double[] values = new double[history.size() + 1];
    if (history.size() > 0) {
      System.arraycopy(history.column(column), 0, values, 1, history.size());
    }
    return values;
  }

  private double largest(String column) {
    double[] values = values(column);
    return Math.abs(values[peak(values)]);
  }

  private static int peak(double[] values) {
    int peak = 0;
    for (int k = 1; k < values.length; k++) {
      peak = Math.abs(values[k]) > Math.abs(values[peak]) ? k : peak;
    }
    return peak;
  }

  /** Work is summed without its sign, so that unloading does not cancel it. */
  private double work(Response response) {
    double[] force = values(response.force());
    double[] displacement = values(response.displacement());
    double work = 0;
    for (int k = 1; k < force.length; k++) {
      work += Math.abs((force[k] + force[k - 1]) / 2 * (displacement[k] - displacement[k - 1]));
    }
    return work;
  }
}
