package org.lipfield.sparse;

import java.util.Arrays;
import org.lipfield.lib.numerics.Parallel;

/**
 * A block whose loops the JIT compiler vectorises by itself, on any Java and with no warm-up.
 *
 * <p>The kernel takes three columns of the factor to two of the front. That is the largest loop
 * that the JIT compiler of Java 17 vectorises: one more column makes it three times slower.
 */
final class LoopBlock implements DenseBlock {
  private static final int PANELS = 6;

  /** The number of rows from which a front is shared among threads. */
  private static final int SMALLEST_FORK = 700;

  private static final int PAIRS_PER_TASK = 32;

  /** The front's columns that hold the block's part of the factor, until it has been applied. */
  private final double[][] columns = new double[PANELS * Panel.WIDTH][];

  private final double[] inversePivots = new double[PANELS * Panel.WIDTH];
  private int count;

  @Override
  public boolean eliminate(Panel[] panels, int lowest, double[][] front) {
    boolean positive = true;
    for (int k = panels.length - 1; k >= lowest; k--) {
      int height = panels[k].height;
      update(front, height, height + Panel.WIDTH);
      positive &= panels[k].factor(front);
      panels[k].unpack(front, inversePivots, count);
      System.arraycopy(front, height, columns, count, Panel.WIDTH);
      count += Panel.WIDTH;
      if (count == columns.length || k == lowest) {
        flush(front, height);
      }
    }
    return positive;
  }

  /** Applies the block to all that is left of the front, and empties it. */
  private void flush(double[][] front, int height) {
    int odd = height % 2;
    if (height < SMALLEST_FORK) {
      update(front, odd, height);
    } else {
      Parallel.forRanges(
          height / 2, PAIRS_PER_TASK, (from, to) -> update(front, odd + 2 * from, odd + 2 * to));
    }
    for (int k = 0; k < count; k++) {
      if (odd == 1) {
        front[0][0] -= columns[k][0] * inversePivots[k] * columns[k][0];
      }
      Arrays.fill(columns[k], 0);
    }
    count = 0;
  }

  /** Applies the block to an even number of the front's columns. */
  private void update(double[][] front, int from, int to) {
    for (int j = from; j < to; j += 2) {
      for (int k = 0; k < count; k += 3) {
        updatePair(front[j], front[j + 1], j, k);
      }
    }
  }

  private void updatePair(double[] a, double[] b, int j, int k) {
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
