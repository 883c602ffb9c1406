package org.lipfield.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lipfield.api.SolveException;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.api.linear.Tolerance;
import org.lipfield.contract.ElasticBlock;

/** What the test kit cannot ask of every solver: few iterations, whatever the size or the crack. */
class MultigridTest {
  private static final Tolerance TIGHT = Tolerance.of(1e-8);

  private final ElasticBlock block = new ElasticBlock(3, 11, false);

  @Test
  void iterationsHardlyGrowWithTheSizeAndThreadsChangeNoBit() {
    ElasticBlock large = new ElasticBlock(3, 18, true);
    double[] values = large.stiffness(0.3, at -> 1);
    double[][] solutions = new double[2][large.pattern().size()];
    for (int k = 0; k < 2; k++) {
      double[] x = solutions[k];
      ForkJoinPool pool = new ForkJoinPool(1 + 2 * k);
      int iterations =
          pool.submit(() -> factored(large, values).solve(endLoad(large), x, TIGHT)).join();
      pool.shutdown();
      assertTrue(iterations <= 20, iterations + " iterations");
    }
    assertArrayEquals(solutions[0], solutions[1]);
  }

  @Test
  void aPieceThatHangsByABrokenLayerIsSolvedAsQuicklyAndAsWell() {
    double[] values = block.stiffness(0.3, MultigridTest::severed);
    double[] x = new double[block.pattern().size()];
    int iterations = factored(block, values).solve(endLoad(block), x, TIGHT);
    assertTrue(iterations <= 20, iterations + " iterations");
    assertAgreesWithAFactor(values, x);
  }

  @Test
  void coarseLevelsFromBeforeTheBodyWasSeveredDoNotHideIt() {
    Cholesky multigrid = factored(block, block.stiffness(0.3, at -> 1));
    double[] x = new double[block.pattern().size()];
    multigrid.solve(endLoad(block), x, TIGHT);
    double[] values = block.stiffness(0.3, MultigridTest::severed);
    assertTrue(multigrid.refactor(values, IntStream.range(0, x.length).toArray()));
    multigrid.solve(endLoad(block), x, Tolerance.of(1e-5));
    assertAgreesWithAFactor(values, x);
    double[] otherLoad = new Random(2).doubles(x.length).toArray();
    int iterations = multigrid.solve(otherLoad, new double[x.length], TIGHT);
    assertTrue(iterations <= 20, "the levels were not rebuilt: " + iterations + " iterations");
  }

  @Test
  void earlierCorrectionsShortenASolveUntilAReset() {
    Cholesky multigrid = factored(block, block.stiffness(0.3, at -> 1));
    double[][] x = new double[3][block.pattern().size()];
    int first = multigrid.solve(endLoad(block), x[0], Tolerance.of(1e-4));
    int second = multigrid.solve(endLoad(block), x[1], Tolerance.of(1e-4));
    assertTrue(second <= 2 && first > 5, first + " iterations, and then " + second);
    assertAgreesWithAFactor(block.stiffness(0.3, at -> 1), x[1]);
    multigrid.reset();
    multigrid.solve(endLoad(block), x[2], Tolerance.of(1e-4));
    assertArrayEquals(x[0], x[2]);
  }

  @Test
  void aNearlyIncompressibleBodyIsSolved() {
    double[] values = block.stiffness(0.4999, at -> 1);
    double[] x = new double[block.pattern().size()];
    factored(block, values).solve(endLoad(block), x, TIGHT);
    assertAgreesWithAFactor(values, x);
  }

  @Test
  void itGivesUpOnAnIndefiniteMatrixAndLeavesTheGuess() {
    double[] values = block.stiffness(0.3, at -> 1);
    SparsePattern pattern = block.pattern();
    IntStream.range(0, pattern.size()).forEach(k -> values[pattern.start(k)] *= 0.9);
    double[] x = endLoad(block);
    Cholesky multigrid = factored(block, values);
    assertThrows(SolveException.class, () -> multigrid.solve(endLoad(block), x, TIGHT));
    assertArrayEquals(endLoad(block), x);
  }

  @Test
  void rigidBodyModesCostNoEnergyAwayFromTheSupports() {
    for (int dimension = 2; dimension <= 3; dimension++) {
      ElasticBlock body = new ElasticBlock(dimension, 5, true);
      Sample stiffness = new Sample(body.pattern(), body.stiffness(0.3, at -> 1));
      for (int mode = 0; mode < body.modes().modeCount(); mode++) {
        double[] motion = new double[stiffness.size()];
        for (int k = 0; k < motion.length; k++) {
          motion[k] = body.modes().value(k, mode);
        }
        double[] forces = stiffness.times(motion);
        IntStream.range(0, motion.length)
            .filter(k -> body.pattern().coordinate(k, 0) > 0.4)
            .forEach(k -> assertEquals(0, forces[k], 1e-13));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void awkwardPatternsWithNoModesAreSolved(Sample.Shape shape) {
    Sample sample = Sample.grid(shape, 20, 2, new Random(4));
    assertArrayEquals(
        sample.solvedBy(sample.factoredBy(new MultifrontalSolver())),
        sample.solvedBy(sample.factoredBy(new MultigridSolver())),
        1e-9);
  }

  private void assertAgreesWithAFactor(double[] values, double[] x) {
    double[] expected = endLoad(block);
    new Sample(block.pattern(), values).factoredBy(new MultifrontalSolver()).solve(expected);
    double largest = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    assertArrayEquals(expected, x, 1e-4 * largest);
  }

  private static double severed(double[] at) {
    return Math.abs(at[0] - 0.35 - 0.3 * at[1]) < 0.12 ? 1e-9 : 1;
  }

  private static Cholesky factored(ElasticBlock block, double[] values) {
    Cholesky multigrid = new MultigridSolver().analyse(block.pattern(), block.modes());
    assertTrue(multigrid.factor(values));
    return multigrid;
  }

  private static double[] endLoad(ElasticBlock block) {
    return IntStream.range(0, block.pattern().size())
        .mapToDouble(k -> block.pattern().coordinate(k, 0) == 1 ? block.modes().value(k, 0) : 0)
        .toArray();
  }
}
