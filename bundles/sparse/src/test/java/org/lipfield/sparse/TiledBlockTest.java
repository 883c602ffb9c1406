package org.lipfield.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.SparsePattern;

/** The Vector API may take over from the loops at any moment, so it must not change a bit. */
class TiledBlockTest {
  private final Random random = new Random(8);

  /** The largest front has several blocks and two bands, and is shared among threads. */
  @ParameterizedTest
  @ValueSource(ints = {49, 150, 523})
  void aDenseMatrixIsFactoredAsByLoops(int size) {
    int[] all = IntStream.range(0, size).toArray();
    Sample sample =
        Sample.on(SparsePattern.ofBlocks(1, new double[size], new int[] {0, size}, all), random);
    assertArrayEquals(
        sample.solvedBy(factored(sample, false)), sample.solvedBy(factored(sample, true)));
  }

  /** With one unknown to a node, borders have every remainder by the width of a tile. */
  @Test
  void aGridIsFactoredAndCondensedAsByLoops() {
    Sample sample = Sample.grid(Sample.Shape.PLAIN, 70, 1, random);
    Cholesky loops = factored(sample, false);
    Cholesky tiles = factored(sample, true);
    assertArrayEquals(sample.solvedBy(loops), sample.solvedBy(tiles));
    int[] window = IntStream.range(2000, 2301).toArray();
    assertArrayEquals(
        loops.condense(sample.values(), window).orElseThrow().matrix(),
        tiles.condense(sample.values(), window).orElseThrow().matrix());
  }

  @Test
  void aRefusedMatrixLeavesNoTraceInTheNext() {
    Sample sample = Sample.grid(Sample.Shape.DENSE_RIM, 15, 2, random);
    Cholesky tiles = factored(sample, true);
    double[] before = sample.solvedBy(tiles);
    double[] spoilt = sample.values().clone();
    spoilt[0] = Double.NaN;
    assertFalse(tiles.factor(spoilt));
    assertTrue(tiles.factor(sample.values()));
    assertArrayEquals(before, sample.solvedBy(tiles));
  }

  private static Cholesky factored(Sample sample, boolean tiled) {
    Cholesky cholesky = MultifrontalSolver.analyse(sample.pattern(), new Scheduler(work -> tiled));
    assertTrue(cholesky.factor(sample.values()));
    return cholesky;
  }
}
