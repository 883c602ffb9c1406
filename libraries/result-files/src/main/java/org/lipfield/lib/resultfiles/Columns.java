package org.lipfield.lib.resultfiles;

import org.lipfield.api.simulation.History;

/** The columns of a history, as curves and readouts need them. */
public final class Columns {
  public static final String LOAD = "load";
  public static final String TIME = "time";
  public static final String ELASTIC = "elastic_energy";
  public static final String DISSIPATED = "dissipated_energy";
  public static final String KINETIC = "kinetic_energy";
  public static final String PLASTIC = "plastic_work";
  public static final String WORK = "external_work";
  public static final String ELEMENTS = "elements";
  public static final String ELASTIC_ERROR = "elastic_error";

  private Columns() {}

  /** Tells whether a history is that of a dynamic run. */
  public static boolean isDynamic(History history) {
    return history.columns().contains(TIME);
  }

  /** Returns the column that drives a run: the time in dynamics, and otherwise the load. */
  public static String driver(History history) {
    return isDynamic(history) ? TIME : LOAD;
  }

  /** Returns the column of the crack's size: its area in a solid, and otherwise its length. */
  public static String crack(History history) {
    return history.columns().contains("crack_area") ? "crack_area" : "crack_length";
  }

  /** Returns a column, with a 0 before it for the unloaded state, so that value k is of step k. */
  public static double[] fromRest(History history, String column) {
    double[] values = new double[history.size() + 1];
    if (history.size() > 0) {
      System.arraycopy(history.column(column), 0, values, 1, history.size());
    }
    return values;
  }

  /** Returns the largest size of a column's values. */
  static double largest(History history, String column) {
    double[] values = fromRest(history, column);
    return Math.abs(values[peak(values)]);
  }

  /** Returns the first position of the value that is largest in size. */
  static int peak(double[] values) {
    int peak = 0;
    for (int k = 1; k < values.length; k++) {
      peak = Math.abs(values[k]) > Math.abs(values[peak]) ? k : peak;
    }
    return peak;
  }
}
