package org.lipfield.sparse;

import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.SparsePattern;

/** Hands EJML the upper triangle of the permuted matrix. */
final class EjmlCholesky implements Cholesky {
  private final int[] places;
  private final int[] slots;
  private final double[] permuted;
  private final DMatrixSparseCSC upper;
  private final CholeskyUpLooking_DSCC decomposition = new CholeskyUpLooking_DSCC();
  private boolean usable;

  /** Prepares for a pattern whose unknowns are eliminated in the order of their places. */
  EjmlCholesky(SparsePattern pattern, int[] places) {
    this.places = places;
    int size = places.length;
    permuted = new double[size];
    slots = new int[pattern.entryCount()];
    upper = new DMatrixSparseCSC(size, size, slots.length);
    upper.nz_length = slots.length;
    for (int column = 0; column < size; column++) {
      for (int entry = pattern.start(column); entry < pattern.start(column + 1); entry++) {
        upper.col_idx[Math.max(places[column], places[pattern.row(entry)])]++;
      }
    }
    for (int column = 0; column < size; column++) {
      upper.col_idx[column + 1] += upper.col_idx[column];
    }
    for (int column = 0; column < size; column++) {
      for (int entry = pattern.start(column); entry < pattern.start(column + 1); entry++) {
        int other = places[pattern.row(entry)];
        slots[entry] = --upper.col_idx[Math.max(places[column], other)];
        upper.nz_rows[slots[entry]] = Math.min(places[column], other);
      }
    }
    decomposition.setStructureLocked(true);
  }

  @Override
  public boolean factor(double[] values) {
    Arguments.requireValues(values, slots.length);
    for (int entry = 0; entry < slots.length; entry++) {
      upper.nz_values[slots[entry]] = values[entry];
    }
    usable = places.length == 0 || (decomposition.decompose(upper) && pivotsAreFinite());
    return usable;
  }

  /** EJML takes a NaN for a positive pivot. */
  private boolean pivotsAreFinite() {
    DMatrixSparseCSC lower = decomposition.getL();
    for (int column = 0; column < places.length; column++) {
      if (!Double.isFinite(lower.nz_values[lower.col_idx[column]])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void solve(double[] x) {
    Arguments.requireFactor(usable);
    Arguments.requireRightHandSide(x, places.length);
    if (places.length == 0) {
      return;
    }
    for (int unknown = 0; unknown < x.length; unknown++) {
      permuted[places[unknown]] = x[unknown];
    }
    TriangularSolver_DSCC.solveL(decomposition.getL(), permuted);
    TriangularSolver_DSCC.solveTranL(decomposition.getL(), permuted);
    for (int unknown = 0; unknown < x.length; unknown++) {
      x[unknown] = permuted[places[unknown]];
    }
  }
}
