package org.lipfield.lib.providers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.lipfield.api.SolveException;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.api.linear.Tolerance;

/** On A = [2 −1; −1 2], whose inverse is [2 1; 1 2] / 3, and which condenses to C = −1/2. */
class CheckedCholeskyTest {
  private static final double[] VALUES = {2, -1, 2};
  private static final double[] LOAD = {3, 0};
  private static final int[] WINDOW = {0};

  private record Scripted(Cholesky.Border border, Consumer<double[]> iteration)
      implements LinearSolver, Cholesky {
    @Override
    public Cholesky analyse(SparsePattern pattern) {
      return this;
    }

    @Override
    public boolean isIterative() {
      return true;
    }

    @Override
    public boolean factor(double[] values) {
      return true;
    }

    @Override
    public void solve(double[] x) {
      double sum = x[0] + x[1];
      x[0] = (x[0] + sum) / 3;
      x[1] = (x[1] + sum) / 3;
    }

    @Override
    public int solve(double[] rightSide, double[] x, Tolerance tolerance) {
      iteration.accept(x);
      return 1;
    }

    @Override
    public Optional<Border> condense(double[] values, int[] window) {
      return Optional.of(border);
    }
  }

  @Test
  void onlyTheRightCondensationPasses() {
    assertEquals(-0.5, condense(WINDOW, -0.5).matrix()[0]);
    assertFault("wrong matrix", () -> condense(WINDOW, -0.49999));
    assertFault("wrong matrix", () -> condense(WINDOW, Double.NaN));
    assertFault("wrong matrix", () -> condense(WINDOW, -0.5, 0));
    assertFault("wrong matrix", () -> condense(new int[0]));
    assertFault("wrong matrix", () -> condense(new int[] {7}, -0.5));
  }

  @Test
  void anIterationIsJudgedByItsTolerance() {
    Cholesky rough = iterating(x -> x[0] = 2.01);
    assertEquals(1, rough.solve(LOAD, new double[] {0, 1}, Tolerance.of(0.01)));
    assertEquals(1, rough.solve(LOAD, new double[] {0, 1}, new Tolerance(0, 1e-4)));
    assertFault("wrong solution", () -> rough.solve(LOAD, new double[] {0, 1}, Tolerance.of(1e-4)));
    assertFault(
        "wrong solution", () -> iterating(x -> {}).solve(LOAD, new double[2], Tolerance.of(0.5)));
  }

  @Test
  void aSolverThatFailsLeavesTheGuessToTheNext() {
    double[] guess = {5, 6};
    assertFault(
        "NaN", () -> iterating(x -> x[0] = Double.NaN).solve(LOAD, guess, new Tolerance(0.5, 1e9)));
    Cholesky stalled =
        iterating(
            x -> {
              x[1] = 0;
              throw new SolveException("it stalled");
            });
    assertFault("gave up: it stalled", () -> stalled.solve(LOAD, guess, Tolerance.of(0.5)));
    assertArrayEquals(new double[] {5, 6}, guess);
  }

  private static Cholesky.Border condense(int[] unknowns, double... matrix) {
    return checked(new Scripted(new Cholesky.Border(unknowns, matrix), x -> {}))
        .condense(VALUES, WINDOW)
        .orElseThrow();
  }

  private static Cholesky iterating(Consumer<double[]> iteration) {
    return checked(new Scripted(new Cholesky.Border(WINDOW, new double[1]), iteration));
  }

  private static Cholesky checked(LinearSolver solver) {
    SparsePattern pattern =
        SparsePattern.ofBlocks(1, new double[2], new int[] {0, 2}, new int[] {0, 1});
    Cholesky cholesky = new CheckedCholesky(solver, pattern);
    assertTrue(cholesky.factor(VALUES));
    return cholesky;
  }

  private static void assertFault(String words, Executable call) {
    String message = assertThrows(ProviderFault.class, call).getMessage();
    assertTrue(message.contains(words), message);
  }
}
