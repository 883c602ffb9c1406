package org.lipfield.lib.resultfiles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lipfield.api.simulation.History;

/**
 * A component of a boundary's force.
 *
 * @param moves whether the boundary moves that way
 * @param work what the force did on the body
 */
public record Response(String boundary, String axis, boolean moves, double work) {
  /** Below this share of the largest, a force or a displacement is not worth showing. */
  private static final double NEGLIGIBLE = 1e-3;

  /** Returns the forces worth showing. The first is the one that did the most work. */
  public static List<Response> ranked(History history, List<String> boundaries) {
    List<Response> all = new ArrayList<>();
    double force = 0;
    double displacement = 0;
    for (String boundary : boundaries) {
      for (String axis : List.of("x", "y")) {
        Response response = new Response(boundary, axis, false, 0);
        force = Math.max(force, largest(history, response.force()));
        displacement = Math.max(displacement, largest(history, response.displacement()));
        all.add(response);
      }
    }
    List<Response> ranked = new ArrayList<>();
    for (Response response : all) {
      if (largest(history, response.force()) >= NEGLIGIBLE * force) {
        boolean moves = largest(history, response.displacement()) > NEGLIGIBLE * displacement;
        ranked.add(new Response(response.boundary, response.axis, moves, response.workIn(history)));
      }
    }
    ranked.sort(Comparator.comparingDouble(Response::work).reversed());
    return ranked;
  }

  /** Returns a column, with a 0 before it for the unloaded state, so that value k is of step k. */
  public static double[] fromRest(History history, String column) {
    double[] values = new double[history.size() + 1];
    if (history.size() > 0) {
      System.arraycopy(history.column(column), 0, values, 1, history.size());
    }
    return values;
  }

  /** Returns the force's column. */
  public String force() {
    return boundary + ".f" + axis;
  }

  /** Returns the column of the displacement that goes with it. */
  public String displacement() {
    return boundary + ".u" + axis;
  }

  /** Returns the step at which the force is largest in size, or 0 if it is always 0. */
  public int peakStep(History history) {
    return peak(fromRest(history, force()));
  }

  /** Work is summed without its sign, so that unloading does not cancel it. */
  private double workIn(History history) {
    double[] force = fromRest(history, force());
    double[] displacement = fromRest(history, displacement());
    double sum = 0;
    for (int k = 1; k < force.length; k++) {
      sum += Math.abs((force[k] + force[k - 1]) / 2 * (displacement[k] - displacement[k - 1]));
    }
    return sum;
  }

  private static double largest(History history, String column) {
    double[] values = fromRest(history, column);
    return Math.abs(values[peak(values)]);
  }

  private static int peak(double[] values) {
    int peak = 0;
    for (int k = 1; k < values.length; k++) {
      peak = Math.abs(values[k]) > Math.abs(values[peak]) ? k : peak;
    }
    return peak;
  }
}
