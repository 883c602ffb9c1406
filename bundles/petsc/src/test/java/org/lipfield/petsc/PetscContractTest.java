package org.lipfield.petsc;

import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.contract.LinearSolverContract;

/** With LIPFIELD_MPIRUN set, this tests several ranks. */
@EnabledIfSystemProperty(
    named = "petsc",
    matches = ".*",
    disabledReason = "It starts PETSc thirty times. Give -Dpetsc, as .ci/run does.")
class PetscContractTest extends LinearSolverContract {
  @Override
  protected LinearSolver solver() {
    return new PetscSolver();
  }
}
