package org.lipfield.sparse.multigrid;

import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.numerics.Parallel;

/**
 * The modes B of a level, cut into aggregates and factored as B = T R, where T has orthonormal
 * columns and R holds the modes of the next level. An aggregate too small for every mode, such as
 * two nodes, gets zero columns.
 */
final class TentativeProlongator {
  /** What is left of a mode that depends on those before it, as a share of its square norm. */
  private static final double DEPENDENT = 1e-18;

  private static final int GRAIN = 100;

  /** The number of block rows of an aggregate. */
  final int width;

  final BlockMatrix matrix;

  /** R, with a value for each mode at each coarse unknown. */
  final double[] coarseModes;

  private final double[] modes;
  private final int modeCount;
  private final Incidence rows;

  TentativeProlongator(SymmetricMatrix fine, Aggregates aggregates, double[] modes, int modeCount) {
    this.modes = modes;
    this.modeCount = modeCount;
    width = (modeCount + 2) / 3;
    int rowCount = fine.rowCount();
    rows =
        new Incidence(
            aggregates.count(), rowCount, row -> 1, (row, k) -> aggregates.of(row / fine.width));
    int[] starts = new int[rowCount + 1];
    for (int row = 0; row < rowCount; row++) {
      boolean left = aggregates.of(row / fine.width) == Aggregates.NONE;
      starts[row + 1] = starts[row] + (left ? 0 : width);
    }
    matrix = new BlockMatrix(starts, new int[starts[rowCount]], new double[9 * starts[rowCount]]);
    coarseModes = new double[3 * width * aggregates.count() * modeCount];
    Parallel.forRanges(
        aggregates.count(),
        GRAIN,
        (from, to) -> {
          for (int aggregate = from; aggregate < to; aggregate++) {
            store(aggregate, orthonormalise(aggregate));
          }
        });
  }

  /** Gram-Schmidt, twice over, since a small aggregate's rotations are nearly translations. */
  private double[][] orthonormalise(int aggregate) {
    int first = rows.start(aggregate);
    double[][] basis = new double[3 * width][3 * (rows.end(aggregate) - first)];
    for (int mode = 0, rank = 0; mode < modeCount; mode++) {
      double[] vector = new double[basis[0].length];
      for (int k = 0; k < vector.length; k++) {
        vector[k] = modes[modeCount * (3 * rows.cell(first + k / 3) + k % 3) + mode];
      }
      double before = Vectors.dot(vector, vector);
      int at = 3 * width * aggregate * modeCount + mode;
      for (int k = 0; k < 2 * rank; k++) {
        double share = Vectors.dot(basis[k % rank], vector);
        Vectors.add(-share, basis[k % rank], vector);
        coarseModes[at + modeCount * (k % rank)] += share;
      }
      double after = Vectors.dot(vector, vector);
      if (after > DEPENDENT * before) {
        coarseModes[at + modeCount * rank] = Math.sqrt(after);
        Vectors.add(1 / Math.sqrt(after), vector, basis[rank++]);
      }
    }
    return basis;
  }

  private void store(int aggregate, double[][] basis) {
    int first = rows.start(aggregate);
    for (int k = 0; k < rows.end(aggregate) - first; k++) {
      for (int part = 0; part < width; part++) {
        int block = matrix.starts()[rows.cell(first + k)] + part;
        matrix.columns()[block] = width * aggregate + part;
        for (int entry = 0; entry < 9; entry++) {
          matrix.values()[9 * block + entry] = basis[3 * part + entry % 3][3 * k + entry / 3];
        }
      }
    }
  }
}
