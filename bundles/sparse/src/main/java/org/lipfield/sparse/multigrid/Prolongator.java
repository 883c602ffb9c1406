package org.lipfield.sparse.multigrid;

import java.util.Arrays;
import org.lipfield.lib.numerics.Parallel;

/**
 * The transfer P between two levels, which is the largest matrix of a cycle. It is kept in single
 * precision, and serves as its own transpose. Sums are in double precision, so a cycle stays linear
 * and symmetric, and the rounding of P costs it no more than 1e-14 of a stiffness.
 */
final class Prolongator {
  /** A restriction is summed in at most this many parts, whatever the number of threads. */
  private static final int MOST_PARTS = 8;

  private final int[] starts;
  private final int[] columns;
  private final float[] values;

  /** What each range of rows gives to a restriction. */
  private final double[][] parts;

  Prolongator(BlockMatrix p, int coarseSize) {
    starts = p.starts();
    columns = p.columns();
    values = new float[p.values().length];
    for (int k = 0; k < values.length; k++) {
      values[k] = (float) p.values()[k];
    }
    int count = Math.min(MOST_PARTS, columns.length / BlockMatrix.SMALLEST_TASK);
    parts = new double[Integer.highestOneBit(Math.max(1, count))][coarseSize];
  }

  /** Sets the coarse vector to Pᵀ times the fine one. */
  void restrict(double[] fine, double[] coarse) {
    Parallel.forRanges(
        parts.length,
        1,
        (from, to) -> {
          for (int part = from; part < to; part++) {
            Arrays.fill(parts[part], 0);
            for (int row = firstRow(part), end = firstRow(part + 1); row < end; row++) {
              restrictRow(row, fine, parts[part]);
            }
          }
        });
    Arrays.fill(coarse, 0);
    for (double[] part : parts) {
      Vectors.add(1, part, coarse);
    }
  }

  /** Adds P times the coarse vector to the fine one. */
  void prolong(double[] coarse, double[] fine) {
    Parallel.forRanges(
        parts.length,
        1,
        (from, to) -> {
          for (int row = firstRow(from), end = firstRow(to); row < end; row++) {
            prolongRow(row, coarse, fine);
          }
        });
  }

  private int firstRow(int part) {
    return (int) ((long) part * (starts.length - 1) / parts.length);
  }

  private void restrictRow(int row, double[] fine, double[] coarse) {
    float[] p = values;
    double r0 = fine[3 * row];
    double r1 = fine[3 * row + 1];
    double r2 = fine[3 * row + 2];
    for (int block = starts[row], end = starts[row + 1]; block < end; block++) {
      int j = 3 * columns[block];
      int at = 9 * block;
      coarse[j] += p[at] * r0 + p[at + 3] * r1 + p[at + 6] * r2;
      coarse[j + 1] += p[at + 1] * r0 + p[at + 4] * r1 + p[at + 7] * r2;
      coarse[j + 2] += p[at + 2] * r0 + p[at + 5] * r1 + p[at + 8] * r2;
    }
  }

  private void prolongRow(int row, double[] coarse, double[] fine) {
    float[] p = values;
    double u0 = fine[3 * row];
    double u1 = fine[3 * row + 1];
    double u2 = fine[3 * row + 2];
    for (int block = starts[row], end = starts[row + 1]; block < end; block++) {
      int j = 3 * columns[block];
      int at = 9 * block;
      double c0 = coarse[j];
      double c1 = coarse[j + 1];
      double c2 = coarse[j + 2];
      u0 += p[at] * c0 + p[at + 1] * c1 + p[at + 2] * c2;
      u1 += p[at + 3] * c0 + p[at + 4] * c1 + p[at + 5] * c2;
      u2 += p[at + 6] * c0 + p[at + 7] * c1 + p[at + 8] * c2;
    }
    fine[3 * row] = u0;
    fine[3 * row + 1] = u1;
    fine[3 * row + 2] = u2;
  }
}
