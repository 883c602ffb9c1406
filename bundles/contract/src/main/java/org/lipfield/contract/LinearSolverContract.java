package org.lipfield.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lipfield.api.SolveException;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.api.linear.Tolerance;

/**
 * The tests that a {@link LinearSolver} must pass, direct or iterative. Extend it in a JUnit
 * Jupiter test.
 *
 * <p>Each system is made from its solution, and errors are measured in the energy norm. An
 * iterative solver only estimates its error, so it may miss a tolerance by a factor of three.
 */
public abstract class LinearSolverContract {
  private static final double EXACT = 1e-9;
  private static final double LEEWAY = 3;
  private static final double BROKEN = 1e-9;

  private final Queue<Cholesky> opened = new ConcurrentLinkedQueue<>();

  /** Creates the tests. */
  protected LinearSolverContract() {}

  /** Returns the solver to test. */
  protected abstract LinearSolver solver();

  @AfterEach
  void close() {
    opened.forEach(Cholesky::close);
  }

  @ParameterizedTest
  @CsvSource({"2, 20, false", "2, 20, true", "3, 2, false", "3, 8, false", "3, 8, true"})
  void solvesElasticBodies(int dimension, int side, boolean rigidEnd) {
    ElasticBlock block = new ElasticBlock(dimension, side, rigidEnd);
    Cholesky cholesky = analysed(block);
    for (double poisson : new double[] {0.3, 0.495}) {
      SampleSystem system = SampleSystem.of(block.pattern(), block.stiffness(poisson, at -> 2e5));
      double[] values = system.values().clone();
      assertTrue(cholesky.factor(values), "a positive definite matrix was refused");
      system.requireSolvedBy(solved(cholesky, system), EXACT, "with Poisson's ratio " + poisson);
      assertArrayEquals(system.values(), values, "the values of the matrix were changed");
    }
  }

  @Test
  void solvesSystemsThatComeFromNoMesh() {
    for (int size : new int[] {0, 1, 300}) {
      SampleSystem system = SampleSystem.random(size);
      system.requireSolvedBy(solved(factored(system), system), EXACT, "with " + size + " unknowns");
    }
  }

  /** Projectors hold a value by a huge diagonal. They are never given an iterative solver. */
  @Test
  void aHugeDiagonalFixesItsUnknown() {
    SampleSystem system = SampleSystem.random(200);
    for (int unknown = 0; unknown < system.size() && !solver().isIterative(); unknown += 3) {
      system.values()[system.pattern().start(unknown)] = 1e40;
      system.solution()[unknown] = 0;
    }
    system.requireSolvedBy(solved(factored(system), system), EXACT, "with a diagonal of 1e40");
  }

  @Test
  void refusesAMatrixThatIsNotPositiveDefiniteAndRecovers() {
    SampleSystem system = SampleSystem.random(100);
    Cholesky cholesky = factored(system);
    for (double bad : new double[] {-1, 0, Double.NaN}) {
      double[] values = system.values().clone();
      values[system.pattern().start(50)] = bad;
      if (cholesky.factor(values)) {
        String message = "a matrix with " + bad + " on its diagonal was accepted";
        assertTrue(solver().isIterative(), message);
        assertThrows(SolveException.class, () -> solved(cholesky, system), message);
      }
      assertTrue(cholesky.factor(system.values()), "after a refusal, a sound matrix was refused");
      system.requireSolvedBy(solved(cholesky, system), EXACT, "after a refusal");
    }
  }

  @Test
  void followsACrackUntilTheBodyIsSevered() {
    ElasticBlock block = new ElasticBlock(3, 8, false);
    SampleSystem last = cracked(block, 0);
    Cholesky cholesky = analysed(block);
    assertTrue(cholesky.factor(last.values()));
    for (double depth : new double[] {0.2, 0.5, 0.9, 1, 0.2}) {
      SampleSystem system = cracked(block, depth);
      assertTrue(cholesky.refactor(system.values(), system.differencesFrom(last)));
      system.requireSolvedBy(solved(cholesky, system), 1e-6, "after refactor");
      last = system;
    }
  }

  @Test
  void meetsEachKindOfToleranceFromAGuess() {
    ElasticBlock block = new ElasticBlock(3, 8, true);
    SampleSystem system = cracked(block, 0.5);
    Cholesky cholesky = analysed(block);
    assertTrue(cholesky.factor(system.values()));
    double[] guess = Arrays.stream(system.solution()).map(value -> 0.99 * value).toArray();
    for (double share : new double[] {0.1, 1e-3, 1e-6}) {
      double allowed = share * system.error(guess);
      Tolerance[] kinds = {Tolerance.of(share), new Tolerance(0, allowed * allowed / 2)};
      for (Tolerance tolerance : kinds) {
        double[] rightSide = system.rightSide();
        double[] x = guess.clone();
        cholesky.solve(rightSide, x, tolerance);
        system.requireSolvedBy(x, LEEWAY * 0.01 * share, "with " + tolerance);
        assertArrayEquals(system.rightSide(), rightSide, "the right-hand side was changed");
      }
    }
    cholesky.solve(new double[guess.length], guess, Tolerance.of(1e-9));
    assertArrayEquals(new double[guess.length], guess, 1e-6, "with no load, the body moves");
  }

  @Test
  void afterAResetItGivesTheBitsOfANewOne() {
    ElasticBlock block = new ElasticBlock(3, 7, false);
    SampleSystem before = cracked(block, 0.3);
    SampleSystem after = cracked(block, 0.6);
    Cholesky used = analysed(block);
    assertTrue(used.factor(before.values()));
    solved(used, before);
    used.reset();
    assertTrue(used.refactor(after.values(), after.differencesFrom(before)));
    assertArrayEquals(
        solvedAnew(block, after),
        solved(used, after),
        "a resumed run would differ. Let reset forget all that came from earlier matrices");
  }

  /** A solver need not condense. If it does, (A + C) x = f must hold under loads on the window. */
  @ParameterizedTest
  @CsvSource({"2, 16, 0.3", "2, 16, 0.7", "3, 6, 0.5", "3, 3, -1", "3, 3, 9"})
  void condensesRightlyOrNotAtAll(int dimension, int side, double radius) {
    ElasticBlock block = new ElasticBlock(dimension, side, false);
    SparsePattern pattern = block.pattern();
    SampleSystem system = cracked(block, 0.4);
    int[] window =
        IntStream.range(0, pattern.size())
            .filter(
                k -> Math.hypot(pattern.coordinate(k, 0) - 0.5, pattern.coordinate(k, 1)) < radius)
            .toArray();
    Cholesky cholesky = analysed(block);
    assertTrue(cholesky.factor(system.values()));
    cholesky.condense(system.values(), window).ifPresent(border -> check(system, window, border));
    system.requireSolvedBy(solved(cholesky, system), EXACT, "after condense");
  }

  @Test
  void theNumberOfThreadsChangesNoBit() {
    ElasticBlock block = new ElasticBlock(2, 70, true);
    SampleSystem system = cracked(block, 0.5);
    double[][] results = new double[2][];
    for (int k = 0; k < results.length; k++) {
      ForkJoinPool pool = new ForkJoinPool(1 + 3 * k);
      try {
        results[k] = pool.submit(() -> solvedAnew(block, system)).join();
      } finally {
        pool.shutdown();
      }
    }
    assertArrayEquals(results[0], results[1], "threads change the result. Sum in a fixed order");
  }

  @Test
  void factorsMayBeUsedAtTheSameTime() throws InterruptedException {
    LinearSolver solver = solver();
    Threads.requireSameTogether(
        job -> {
          SampleSystem system = SampleSystem.random(300 + job);
          Cholesky cholesky = kept(solver.analyse(system.pattern()));
          assertTrue(cholesky.factor(system.values()));
          return solved(cholesky, system);
        },
        "Keep all state in the Cholesky, and none in the solver.");
  }

  private static void check(SampleSystem system, int[] window, Cholesky.Border border) {
    double[] loads = new double[system.size()];
    double[] inside = new double[system.size()];
    Arrays.stream(window).forEach(k -> loads[k] = system.solution()[k]);
    double[] x = loads.clone();
    Cholesky dense = new DenseCholesky(system.pattern());
    assertTrue(dense.factor(system.values()));
    dense.solve(x);
    Arrays.stream(window).forEach(k -> inside[k] = x[k]);
    double[] found = system.times(inside);
    int[] rim = border.unknowns();
    assertArrayEquals(
        Arrays.stream(window).filter(k -> Arrays.binarySearch(rim, k) >= 0).toArray(),
        rim,
        "the border must ascend, and lie in the window");
    assertEquals(rim.length * rim.length, border.matrix().length, "C must be a full matrix");
    for (int k = 0; k < border.matrix().length; k++) {
      found[rim[k / rim.length]] += border.matrix()[k] * x[rim[k % rim.length]];
    }
    for (int unknown : window) {
      assertEquals(loads[unknown], found[unknown], 1e-8, "condense gave a wrong Schur complement");
    }
  }

  /** Returns a block with a broken layer of elements across x, from y = 0 to a depth. */
  private static SampleSystem cracked(ElasticBlock block, double depth) {
    double[] values =
        block.stiffness(0.3, at -> Math.abs(at[0] - 0.5) < 0.07 && at[1] < depth ? BROKEN : 1);
    return SampleSystem.of(block.pattern(), values);
  }

  private double[] solvedAnew(ElasticBlock block, SampleSystem system) {
    Cholesky cholesky = analysed(block);
    assertTrue(cholesky.factor(system.values()));
    return solved(cholesky, system);
  }

  private static double[] solved(Cholesky cholesky, SampleSystem system) {
    double[] x = system.rightSide();
    cholesky.solve(x);
    return x;
  }

  private Cholesky analysed(ElasticBlock block) {
    return kept(solver().analyse(block.pattern(), block.modes()));
  }

  private Cholesky factored(SampleSystem system) {
    Cholesky cholesky = kept(solver().analyse(system.pattern()));
    assertTrue(cholesky.factor(system.values()), "a positive definite matrix was refused");
    return cholesky;
  }

  private Cholesky kept(Cholesky cholesky) {
    opened.add(cholesky);
    return cholesky;
  }
}
