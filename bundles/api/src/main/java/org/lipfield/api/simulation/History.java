package org.lipfield.api.simulation;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/** A table of numbers under named columns. Immutable. */
public final class History {
  private final List<String> columns;

  /** Shared with the tables that grew from this one. Each slot is filled once, and then stays. */
  private final AtomicReferenceArray<double[]> rows;

  private final int size;

  private History(List<String> columns, AtomicReferenceArray<double[]> rows, int size) {
    this.columns = columns;
    this.rows = rows;
    this.size = size;
  }

  /** Returns a table with no rows. */
  public static History of(List<String> columns) {
    return new History(List.copyOf(columns), new AtomicReferenceArray<>(0), 0);
  }

  /** Returns this table with one more row. To build a table row by row takes linear time. */
  public History with(double... row) {
    if (row.length != columns.size()) {
      throw new IllegalArgumentException(row.length + " values were given for " + columns);
    }
    double[] copy = row.clone();
    if (size < rows.length() && rows.compareAndExchange(size, null, copy) == null) {
      return new History(columns, rows, size + 1);
    }
    double[][] more = new double[2 * size + 1][];
    for (int k = 0; k < size; k++) {
      more[k] = rows.get(k);
    }
    more[size] = copy;
    return new History(columns, new AtomicReferenceArray<>(more), size + 1);
  }

  /** Returns the names of the columns. */
  public List<String> columns() {
    return columns;
  }

  /** Returns the number of rows. */
  public int size() {
    return size;
  }

  /** Returns a copy of a row; the first is row 0. */
  public double[] row(int row) {
    if (row >= size) {
      throw new ArrayIndexOutOfBoundsException("there is no row " + row + " among " + size);
    }
    return rows.get(row).clone();
  }

  /** Returns a copy of a column. */
  public double[] column(String name) {
    int column = columns.indexOf(name);
    if (column < 0) {
      throw new IllegalArgumentException("there is no column " + name + " among " + columns);
    }
    return IntStream.range(0, size).mapToDouble(row -> rows.get(row)[column]).toArray();
  }
}
