package org.lipfield.sparse;

import java.util.stream.IntStream;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.NearNullSpace;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.api.linear.Tolerance;
import org.lipfield.sparse.multigrid.Multigrid;

/** Multigrid in the place of a factor. Its coarse levels are built when a solve needs them. */
final class MultigridSystem implements Cholesky {
  private final SparsePattern pattern;
  private final Multigrid multigrid;
  private boolean filled;
  private boolean usable;

  MultigridSystem(SparsePattern pattern, NearNullSpace modes) {
    if (modes.size() != pattern.size()) {
      throw new IllegalArgumentException(
          "the modes have " + modes.size() + " unknowns, but the pattern has " + pattern.size());
    }
    this.pattern = pattern;
    multigrid = new Multigrid(pattern, modes);
  }

  @Override
  public boolean factor(double[] values) {
    Arguments.requireValues(values, pattern.entryCount());
    usable = multigrid.update(values, IntStream.range(0, pattern.size()).toArray());
    filled = true;
    // Nothing says that this matrix is like the last.
    multigrid.reset();
    return usable;
  }

  @Override
  public boolean refactor(double[] values, int[] changed) {
    Arguments.requireValues(values, pattern.entryCount());
    Arguments.requireUnknowns(changed, pattern.size());
    usable = filled ? multigrid.update(values, changed) : factor(values);
    return usable;
  }

  @Override
  public void solve(double[] x) {
    double[] solution = new double[x.length];
    solve(x, solution, Tolerance.of(0));
    System.arraycopy(solution, 0, x, 0, x.length);
  }

  @Override
  public int solve(double[] rightSide, double[] x, Tolerance tolerance) {
    Arguments.requireFactor(usable);
    Arguments.requireRightHandSide(rightSide, pattern.size());
    Arguments.requireRightHandSide(x, pattern.size());
    return multigrid.solve(rightSide, x, tolerance);
  }

  @Override
  public void reset() {
    multigrid.reset();
  }
}
