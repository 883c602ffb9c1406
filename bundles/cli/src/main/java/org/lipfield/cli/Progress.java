package org.lipfield.cli;

import java.util.List;
import org.lipfield.api.simulation.History;
import org.lipfield.lib.resultfiles.Columns;
import org.lipfield.lib.text.Numbers;

/**
 * How far a run has come.
 *
 * @param step the step being solved, or the one that has just converged; 0 before the first
 * @param steps the most steps that the run will take
 * @param iteration the last iteration or time step of the step that has ended, or 0 if the step has
 *     converged
 * @param detail the figures of that iteration or of that step
 */
record Progress(int step, int steps, int iteration, String detail) {
  static final Progress STARTING = new Progress(0, 0, 0, "");

  private static final int BAR_CELLS = 20;

  static Progress iterated(int step, int steps, int iteration, double change, boolean dynamic) {
    String detail =
        dynamic ? "time step " + iteration : "iteration " + iteration + ", change " + rough(change);
    return new Progress(step, steps, iteration, detail);
  }

  static Progress converged(History history, int steps) {
    double[] row = history.row(history.size() - 1);
    List<String> columns = history.columns();
    int iterations = (int) row[columns.lastIndexOf("iterations")];
    String driver = Columns.driver(history);
    String unit = Columns.isDynamic(history) ? " time step" : " iteration";
    return new Progress(
        history.size(),
        steps,
        0,
        driver
            + " "
            + Numbers.brief(row[columns.indexOf(driver)])
            + ", max damage "
            + rough(row[columns.lastIndexOf("max_damage")])
            + ", "
            + iterations
            + unit
            + (iterations == 1 ? "" : "s"));
  }

  /** Returns the number of steps that have converged. */
  int done() {
    return iteration == 0 ? step : step - 1;
  }

  String line() {
    return step == 0 ? "starting" : "step " + step + "/" + steps + ": " + detail;
  }

  String bar() {
    int filled = (int) Math.min(BAR_CELLS, (long) BAR_CELLS * done() / Math.max(1, steps));
    return "[" + "#".repeat(filled) + "-".repeat(BAR_CELLS - filled) + "] " + line();
  }

  private static String rough(double value) {
    return Numbers.brief(Math.rint(value * 1e6) / 1e6);
  }
}
