package org.lipfield.sparse.multigrid;

/** An approximate inverse of a level's matrix, which is symmetric and positive. */
interface Cycle {
  /** Sets x to about A⁻¹ b. */
  void apply(double[] b, double[] x);
}
