package org.lipfield.sparse;

import java.util.Arrays;

/**
 * A dense symmetric matrix, of which column j holds rows 0 to j.
 *
 * <p>Each column is an array of its own, because the JIT compiler vectorises a loop only when all
 * its arrays share one index. Kernels that take two columns at once may write just past the
 * diagonal; nothing reads what they leave there.
 */
final class Triangle {
  double[][] columns = new double[0][];

  /** Makes room for a number of rows. New columns are zero. */
  void reserve(int size) {
    int old = columns.length;
    if (size > old) {
      columns = Arrays.copyOf(columns, size);
      for (int j = old; j < size; j++) {
        columns[j] = new double[length(j)];
      }
    }
  }

  /**
   * Rounds a column up so that, with its header, it fills whole cache lines. Columns that lie side
   * by side in the heap are then aligned alike, and a vector seldom straddles two lines.
   */
  private static int length(int column) {
    return ((column + 3) | 7) - 1;
  }

  /** Adds entries of a sparse matrix, listed as in {@link Front#entries}. */
  void addEntries(int[] entries, double[] values) {
    double[][] target = columns;
    for (int k = 0; k < entries.length; k += 3) {
      target[entries[k + 1]][entries[k + 2]] += values[entries[k]];
    }
  }

  /** Adds a smaller matrix, whose rows go to the given ones, in any order. */
  void add(Triangle update, int[] rows) {
    for (int j = 0; j < rows.length; j++) {
      addColumn(update.columns[j], j, rows);
    }
  }

  private void addColumn(double[] source, int j, int[] rows) {
    int column = rows[j];
    double[] target = columns[column];
    for (int i = 0; i <= j; i++) {
      if (rows[i] <= column) {
        target[rows[i]] += source[i];
      } else {
        columns[rows[i]][column] += source[i];
      }
    }
  }

  /** Returns the leading rows and columns as a full matrix, and leaves zeros. */
  double[] drain(int size) {
    double[] full = new double[Math.multiplyExact(size, size)];
    for (int j = 0; j < size; j++) {
      drainColumn(j, full, size);
    }
    return full;
  }

  private void drainColumn(int j, double[] full, int size) {
    double[] column = columns[j];
    for (int i = 0; i <= j; i++) {
      full[size * j + i] = full[size * i + j] = column[i];
      column[i] = 0;
    }
  }

  /** Moves the leading rows and columns to another matrix, and leaves zeros. */
  void moveTo(Triangle other, int size) {
    other.reserve(size);
    for (int j = 0; j < size; j++) {
      System.arraycopy(columns[j], 0, other.columns[j], 0, j + 1);
      Arrays.fill(columns[j], 0);
    }
  }
}
