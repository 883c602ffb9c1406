package org.lipfield.contract;

import static org.lipfield.contract.Verdicts.assertRejected;

import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.api.linear.Tolerance;

/** The kit must catch the mistakes that a solver's author would make. */
class LinearSolverContractTest {
  private static class Sound implements Cholesky {
    private final Cholesky dense;

    Sound(SparsePattern pattern) {
      dense = new DenseCholesky(pattern);
    }

    @Override
    public boolean factor(double[] values) {
      return dense.factor(values);
    }

    @Override
    public void solve(double[] x) {
      dense.solve(x);
    }
  }

  @Test
  void aCondensationThatHoldsTheRestStillIsCaught() {
    LinearSolver solver =
        pattern ->
            new Sound(pattern) {
              @Override
              public Optional<Border> condense(double[] values, int[] window) {
                return Optional.of(new Border(window, new double[window.length * window.length]));
              }
            };
    assertRejected("wrong Schur", () -> kit(solver).condensesRightlyOrNotAtAll(2, 8, 0.4));
  }

  @Test
  void aStaleFactorIsCaught() {
    LinearSolver solver =
        pattern ->
            new Sound(pattern) {
              @Override
              public boolean refactor(double[] values, int[] changed) {
                return true;
              }
            };
    assertRejected("after refactor", kit(solver)::followsACrackUntilTheBodyIsSevered);
    assertRejected("resumed run", kit(solver)::afterAResetItGivesTheBitsOfANewOne);
  }

  @Test
  void anIterationThatStopsEarlyIsCaught() {
    LinearSolver solver =
        pattern ->
            new Sound(pattern) {
              @Override
              public int solve(double[] rightSide, double[] x, Tolerance tolerance) {
                super.solve(rightSide, x, tolerance);
                Arrays.setAll(x, k -> x[k] * (1 - tolerance.relative()));
                return 1;
              }
            };
    assertRejected("with Tolerance", kit(solver)::meetsEachKindOfToleranceFromAGuess);
  }

  @Test
  void aSolverThatAcceptsAnyMatrixIsCaught() {
    LinearSolver solver =
        pattern ->
            new Sound(pattern) {
              @Override
              public boolean factor(double[] values) {
                super.factor(values);
                return true;
              }
            };
    assertRejected("was accepted", kit(solver)::refusesAMatrixThatIsNotPositiveDefiniteAndRecovers);
  }

  private static LinearSolverContract kit(LinearSolver solver) {
    return new LinearSolverContract() {
      @Override
      protected LinearSolver solver() {
        return solver;
      }
    };
  }
}
