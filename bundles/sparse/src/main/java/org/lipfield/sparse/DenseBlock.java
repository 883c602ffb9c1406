package org.lipfield.sparse;

import org.lipfield.internal.parallel.Parallel;

/**
 * Eliminates the panels of a large front with vector instructions, several at a time so that each
 * column of the front passes through the cache once for all of them.
 *
 * <p>The kernel takes three columns of the factor to two of the front. That is the largest loop
 * that the JIT compiler of Java 17 vectorises.
 */
final class DenseBlock {
  private static final int PANELS = 6;

  /** The number of column pairs that are worth a task, when the front has enough for a few. */
  private static final int GRAIN = 32;

  private static final int SMALLEST_FORK = 700;

  /** The block's columns of the factor again, each in an array of its own. */
  private final double[][] columns = new double[PANELS * Panel.WIDTH][0];

  private final double[] inversePivots = new double[PANELS * Panel.WIDTH];
  private int count;

  /** Eliminates the panels from the last down to {@code lowest}, and tells if all were positive. */
  boolean eliminate(Panel[] panels, int lowest, double[][] front) {
    boolean positive = true;
    count = 0;
    for (int k = panels.length - 1; k >= lowest; k--) {
      int height = panels[k].height;
      update(front, height, height + Panel.WIDTH);
      positive &= panels[k].factor(front);
      add(panels[k]);
      if (count == columns.length || k == lowest) {
        // An odd last column is paired with the first pivot's, which must stay zero.
        for (int c = 0; c < count; c++) {
          columns[c][height] = 0;
        }
        updateAll(front, height);
        count = 0;
      }
    }
    return positive;
  }

  private void add(Panel panel) {
    for (int k = 0; k < Panel.WIDTH; k++) {
      if (columns[count].length <= panel.height) {
        columns[count] = new double[2 * panel.height + 1];
      }
      inversePivots[count] = panel.copyColumn(k, columns[count]);
      count++;
    }
  }

  private void updateAll(double[][] front, int height) {
    int pairs = (height + 1) / 2;
    if (height < SMALLEST_FORK) {
      update(front, 0, 2 * pairs);
    } else {
      Parallel.forRanges(pairs, GRAIN, (from, to) -> update(front, 2 * from, 2 * to));
    }
  }

  /** Applies the block to an even number of the front's columns. */
  private void update(double[][] front, int from, int to) {
    for (int j = from; j < to; j += 2) {
      for (int k = 0; k < count; k += 3) {
        update(front[j], front[j + 1], j, k);
      }
    }
  }

  private void update(double[] a, double[] b, int j, int k) {
    double[] c0 = columns[k];
    double[] c1 = columns[Math.min(k + 1, count - 1)];
    double[] c2 = columns[Math.min(k + 2, count - 1)];
    double r0 = inversePivots[k];
    double r1 = k + 1 < count ? inversePivots[k + 1] : 0;
    double r2 = k + 2 < count ? inversePivots[k + 2] : 0;
    double a0 = c0[j] * r0;
    double a1 = c1[j] * r1;
    double a2 = c2[j] * r2;
    double b0 = c0[j + 1] * r0;
    double b1 = c1[j + 1] * r1;
    double b2 = c2[j + 1] * r2;
    int end = j + 2;
    for (int i = 0; i < end; i++) {
      double w0 = c0[i];
      double w1 = c1[i];
      double w2 = c2[i];
      a[i] = a[i] - w0 * a0 - w1 * a1 - w2 * a2;
      b[i] = b[i] - w0 * b0 - w1 * b1 - w2 * b2;
    }
  }
}
