package org.lipfield.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lipfield.api.linear.Cholesky;

class CondenseTest {
  private static final int SIDE = 40;

  private final Random random = new Random(3);

  @ParameterizedTest
  @EnumSource
  void theSchurComplementGivesTheLoadsOnTheWindow(Sample.Shape shape) {
    Sample sample = Sample.grid(shape, SIDE, 2, random);
    Cholesky cholesky = sample.factoredBy(new MultifrontalSolver());
    Cholesky reference = sample.factoredBy(new EjmlSolver());
    double[] before = sample.solvedBy(cholesky);
    for (int radius : new int[] {1, 3, 6, 12}) {
      check(sample, cholesky, reference, disc(sample, radius));
    }
    check(
        sample,
        cholesky,
        reference,
        random.ints(40, 0, sample.size()).sorted().distinct().toArray());
    assertTrue(cholesky.refactor(sample.values(), new int[] {0, sample.size() / 2}));
    assertArrayEquals(before, sample.solvedBy(cholesky));
  }

  @Test
  void anEmptyWindowAndAFullOneHaveNoBorder() {
    Sample sample = Sample.grid(Sample.Shape.PLAIN, 10, 2, random);
    Cholesky cholesky = sample.factoredBy(new MultifrontalSolver());
    for (int size : new int[] {0, sample.size()}) {
      int[] window = IntStream.range(0, size).toArray();
      assertEquals(0, cholesky.condense(sample.values(), window).orElseThrow().unknowns().length);
    }
    assertThrows(
        IllegalArgumentException.class,
        () -> cholesky.condense(sample.values(), new int[] {sample.size()}));
  }

  @Test
  void aWindowWhoseBorderCostsMoreThanTheWholeIsDeclined() {
    Sample sample = Sample.grid(Sample.Shape.PLAIN, SIDE, 2, random);
    Cholesky cholesky = sample.factoredBy(new MultifrontalSolver());
    double[] before = sample.solvedBy(cholesky);
    int[] stripes = IntStream.range(0, sample.size()).filter(k -> k / 2 % 4 == 0).toArray();
    assertTrue(cholesky.condense(sample.values(), stripes).isEmpty());
    assertArrayEquals(before, sample.solvedBy(cholesky));
  }

  private int[] disc(Sample sample, int radius) {
    int x = random.nextInt(SIDE);
    int y = random.nextInt(SIDE);
    return IntStream.range(0, sample.size())
        .filter(
            unknown ->
                Math.hypot(unknown / 2 % SIDE - x, Math.floorDiv(unknown, 2 * SIDE) - y) < radius)
        .toArray();
  }

  /** With loads f on the window alone, the solution there satisfies (A + C) x = f. */
  private void check(Sample sample, Cholesky cholesky, Cholesky reference, int[] window) {
    Cholesky.Border border = cholesky.condense(sample.values(), window).orElseThrow();
    int[] rim = border.unknowns();
    assertArrayEquals(coupledToTheRest(sample, window), rim);
    double[] loads = new double[sample.size()];
    for (int unknown : window) {
      loads[unknown] = random.nextGaussian();
    }
    double[] x = loads.clone();
    reference.solve(x);
    for (int unknown : window) {
      double sum = Arrays.stream(window).mapToDouble(j -> sample.at(unknown, j) * x[j]).sum();
      int row = Arrays.binarySearch(rim, unknown);
      for (int k = 0; row >= 0 && k < rim.length; k++) {
        sum += border.matrix()[rim.length * row + k] * x[rim[k]];
      }
      assertEquals(loads[unknown], sum, 1e-10);
    }
  }

  private static int[] coupledToTheRest(Sample sample, int[] window) {
    int[] rest =
        IntStream.range(0, sample.size()).filter(j -> Arrays.binarySearch(window, j) < 0).toArray();
    return Arrays.stream(window)
        .filter(i -> Arrays.stream(rest).anyMatch(j -> sample.pattern().entry(i, j) >= 0))
        .toArray();
  }
}
