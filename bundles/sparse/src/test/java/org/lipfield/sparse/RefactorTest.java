package org.lipfield.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.LinearSolver;

class RefactorTest {
  private final Random random = new Random(2);
  private final LinearSolver solver = new MultifrontalSolver();

  @ParameterizedTest
  @EnumSource
  void itGivesTheBitsOfAFullFactorisation(Sample.Shape shape) {
    Sample sample = Sample.grid(shape, 40, 2, random);
    Cholesky partial = solver.analyse(sample.pattern());
    Cholesky full = solver.analyse(sample.pattern());
    for (int round = 0; round < 8; round++) {
      int column = random.nextInt(sample.size());
      int entry = sample.pattern().start(column + 1) - 1;
      int row = sample.pattern().row(entry);
      sample.values()[entry] *= row == column ? 2 : 0.5;
      assertTrue(partial.refactor(sample.values(), new int[] {row, column}));
      assertTrue(full.factor(sample.values()));
      assertArrayEquals(sample.solvedBy(full), sample.solvedBy(partial));
    }
  }

  @Test
  void itRemembersChangesThatCameWithAFailure() {
    Sample sample = Sample.grid(Sample.Shape.PLAIN, 40, 2, random);
    Cholesky cholesky = sample.factoredBy(solver);
    for (int round = 0; round < 8; round++) {
      int broken = random.nextInt(sample.size());
      int stiffened = random.nextInt(sample.size());
      sample.values()[sample.pattern().start(broken)] *= -1;
      sample.values()[sample.pattern().start(stiffened)] *= 2;
      assertFalse(cholesky.refactor(sample.values(), new int[] {broken, stiffened}));
      assertFalse(cholesky.refactor(sample.values(), new int[0]));
      sample.values()[sample.pattern().start(broken)] *= -1;
      assertTrue(cholesky.refactor(sample.values(), new int[] {broken}));
      assertArrayEquals(sample.solvedBy(sample.factoredBy(solver)), sample.solvedBy(cholesky));
    }
  }

  @Test
  void itDoesNotReadEntriesFarFromTheChange() {
    Sample sample = Sample.grid(Sample.Shape.PLAIN, 60, 2, random);
    Cholesky cholesky = sample.factoredBy(solver);
    double[] expected = sample.solvedBy(cholesky);
    sample.values()[sample.values().length - 1] = Double.NaN;
    assertTrue(cholesky.refactor(sample.values(), new int[] {0}));
    assertArrayEquals(expected, sample.solvedBy(cholesky));
  }

  @Test
  void threadsChangeNoBit() {
    Sample sample = Sample.grid(Sample.Shape.DENSE_RIM, 100, 2, random);
    double[] x = solveOn(1, sample);
    assertArrayEquals(x, solveOn(4, sample));
    assertArrayEquals(sample.rightHandSide(), sample.times(x), 1e-10);
  }

  private double[] solveOn(int threads, Sample sample) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return pool.submit(() -> sample.solvedBy(sample.factoredBy(solver))).join();
    } finally {
      pool.shutdown();
    }
  }
}
