package org.lipfield.sparse;

import org.lipfield.api.Services;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.linear.NearNullSpace;
import org.lipfield.api.linear.SparsePattern;
import org.osgi.service.component.annotations.Component;

/**
 * Conjugate gradients with smoothed aggregation, whose time and memory grow as the unknowns do. Its
 * results do not depend on the number of threads. It ranks below the direct solvers, for callers
 * that know of no others.
 */
@Component(property = {Services.NAME + "=multigrid", "service.ranking:Integer=-10"})
public final class MultigridSolver implements LinearSolver {
  @Override
  public Cholesky analyse(SparsePattern pattern) {
    return analyse(pattern, NearNullSpace.constant(pattern.size()));
  }

  @Override
  public Cholesky analyse(SparsePattern pattern, NearNullSpace modes) {
    return new MultigridSystem(pattern, modes);
  }

  @Override
  public boolean isIterative() {
    return true;
  }
}
