package org.lipfield.api.simulation;

import java.util.Arrays;
import java.util.List;

/** A table of numbers under named columns. Immutable. */
public final class History {
  private final List<String> columns;
  private final double[][] rows;

  private History(List<String> columns, double[][] rows) {
    this.columns = columns;
    this.rows = rows;
  }

  /** Returns a table with no rows. */
  public static History of(List<String> columns) {
    return new History(List.copyOf(columns), new double[0][]);
  }

  /** Returns this table with one more row. */
  public History with(double... row) {
    if (row.length != columns.size()) {
      throw new IllegalArgumentException(row.length + " values were given for " + columns);
    }
    double[][] more = Arrays.copyOf(rows, rows.length + 1);
    more[rows.length] = row.clone();
    return new History(columns, more);
  }

  /** Returns the names of the columns. */
  public List<String> columns() {
    return columns;
  }

  /** Returns the number of rows. */
  public int size() {
    return rows.length;
  }

  /** Returns a copy of a row; the first is row 0. */
  public double[] row(int row) {
    return rows[row].clone();
  }

  /** Returns a copy of a column. */
  public double[] column(String name) {
    int column = columns.indexOf(name);
    if (column < 0) {
      throw new IllegalArgumentException("there is no column " + name + " among " + columns);
    }
    return Arrays.stream(rows).mapToDouble(row -> row[column]).toArray();
  }
}
