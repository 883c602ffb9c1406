package org.lipfield.sparse.multigrid;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The next level of a matrix A.
 *
 * @param prolongator P = (I − ω D⁻¹ A) T
 * @param matrix Pᵀ A P
 * @param modes the near-null space of that matrix
 */
record Coarsening(Prolongator prolongator, SymmetricMatrix matrix, double[] modes) {
  /** ω times the largest eigenvalue of D⁻¹ A. */
  private static final double DAMPING = 1.4;

  private static final int POWER_ITERATIONS = 8;

  /** Coarsens a matrix, given {@code modeCount} modes at each of its unknowns. */
  static Coarsening of(SymmetricMatrix fine, GaussSeidel smoother, double[] modes, int modeCount) {
    Aggregates aggregates = new Aggregates(fine);
    TentativeProlongator tentative = new TentativeProlongator(fine, aggregates, modes, modeCount);
    int coarseRows = tentative.width * aggregates.count();
    BlockMatrix p = smoothed(fine, smoother, tentative.matrix, coarseRows);
    SymmetricMatrix coarse =
        SymmetricMatrix.sumWithTranspose(galerkin(fine.half, p, coarseRows), tentative.width);

    int[] moved = coarse.rowPositions();
    Arrays.setAll(p.columns(), block -> moved[p.columns()[block]]);
    double[] coarseModes = new double[tentative.coarseModes.length];
    int length = 3 * modeCount;
    for (int row = 0; row < coarseRows; row++) {
      System.arraycopy(
          tentative.coarseModes, length * row, coarseModes, length * moved[row], length);
    }
    return new Coarsening(new Prolongator(p, coarse.size()), coarse, coarseModes);
  }

  /** Leaves a hub's row as it is: smoothed, it would couple all the aggregates that it touches. */
  private static BlockMatrix smoothed(
      SymmetricMatrix fine, GaussSeidel smoother, BlockMatrix tentative, int coarseRows) {
    double omega = DAMPING / largestEigenvalue(fine, smoother);
    Transpose upper = Transpose.of(fine.half, fine.rowCount());
    double[] identity = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    return BlockRow.collect(
        fine.rowCount(),
        coarseRows,
        () ->
            (row, sum) -> {
              if (!fine.graph.isHub(row / fine.width)) {
                sum.addProduct(fine.half, row, tentative);
                sum.addProduct(upper, row, tentative);
                sum.divide(-omega, smoother, row);
              }
              sum.add(identity, 0, false, tentative, row);
            });
  }

  /** Returns Pᵀ H P, row by row, so that neither Pᵀ H nor H P is ever stored. */
  private static BlockMatrix galerkin(BlockMatrix half, BlockMatrix p, int coarseRows) {
    Transpose restrictor = Transpose.of(p, coarseRows);
    return BlockRow.collect(
        coarseRows,
        coarseRows,
        () -> {
          BlockRow left = new BlockRow(half.rowCount());
          return (row, sum) -> {
            left.addProduct(restrictor, row, half);
            sum.addProduct(left, p);
            left.clear();
          };
        });
  }

  /** Estimates the largest eigenvalue of D⁻¹ A by the power method. */
  private static double largestEigenvalue(SymmetricMatrix matrix, GaussSeidel smoother) {
    SplittableRandom random = new SplittableRandom(0);
    double[] x = new double[matrix.size()];
    double[] product = new double[x.length];
    for (int k = 0; k < x.length; k++) {
      double diagonal = matrix.diagonal(k / 3, k % 3, k % 3);
      x[k] = diagonal > 0 ? (random.nextDouble() - 0.5) / Math.sqrt(diagonal) : 0;
    }
    double eigenvalue = 1;
    for (int iteration = 0; iteration < POWER_ITERATIONS; iteration++) {
      matrix.multiply(x, product);
      double energy = Vectors.dot(x, product);
      for (int row = 0; row < matrix.rowCount(); row++) {
        smoother.divide(row, product, 3 * row, 1, x);
      }
      eigenvalue = Vectors.dot(x, product) / energy;
    }
    return eigenvalue > 1 ? eigenvalue : 1;
  }
}
