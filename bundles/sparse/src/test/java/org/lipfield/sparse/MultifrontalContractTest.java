package org.lipfield.sparse;

import org.lipfield.api.linear.LinearSolver;
import org.lipfield.contract.LinearSolverContract;

class MultifrontalContractTest extends LinearSolverContract {
  @Override
  protected LinearSolver solver() {
    return new MultifrontalSolver();
  }
}
