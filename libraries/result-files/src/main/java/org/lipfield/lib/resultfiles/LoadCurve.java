package org.lipfield.lib.resultfiles;

import java.util.Arrays;
import org.lipfield.api.simulation.History;

/** One quantity of a run against another, such as a force against its displacement. */
public record LoadCurve(Quantity x, Quantity y) {
  /**
   * The values along one axis. Value k is that of step k, and value 0 that of the unloaded body.
   *
   * @param kind what it is, such as {@code force}
   * @param name where it comes from, such as {@code −top.fy}; the kind again if that says it all
   */
  public record Quantity(String kind, String name, double[] values) {
    /** Returns a column that its name describes. */
    static Quantity of(History history, String column) {
      String words = column.replace('_', ' ');
      return new Quantity(words, words, Columns.fromRest(history, column));
    }

    /** Returns the label of its axis. */
    public String label() {
      return kind.equals(name) ? kind : kind + ", " + name;
    }

    /** Tells whether the value that is largest in size is negative. */
    boolean pointsBack() {
      return values[Columns.peak(values)] < 0;
    }

    Quantity reversedIf(boolean reversed) {
      return reversed
          ? new Quantity(kind, "−" + name, Arrays.stream(values).map(v -> 0 - v).toArray())
          : this;
    }
  }

  /** Returns the step at which y is largest in size, or 0 if it is always 0. */
  public int peakStep() {
    return Columns.peak(y.values);
  }

  /** Returns the largest size of y. */
  public double peak() {
    return Math.abs(y.values[peakStep()]);
  }

  /** Returns the area under the curve, without its sign, so that unloading does not cancel it. */
  double area() {
    double sum = 0;
    for (int k = 1; k < y.values.length; k++) {
      sum += Math.abs((y.values[k] + y.values[k - 1]) / 2 * (x.values[k] - x.values[k - 1]));
    }
    return sum;
  }
}
