package org.lipfield.lib.numerics;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntPredicate;

/**
 * Splits a loop over the caller's fork-join pool, or else the common pool. A bundle thus owns no
 * thread, and its host decides how many there are.
 */
public final class Parallel {
  private Parallel() {}

  /** The body of a loop, for a range of indices. */
  public interface Range {
    /** Does the work from {@code from} up to, but not including, {@code to}. */
    void run(int from, int to);
  }

  /** Runs a body on the indices below {@code count}, in ranges of at least {@code grain}. */
  public static void forRanges(int count, int grain, Range body) {
    ForkJoinPool pool = ForkJoinTask.getPool();
    boolean alone = pool != null && pool.getParallelism() == 1;
    split(0, count, alone ? Integer.MAX_VALUE : grain, body);
  }

  /**
   * Returns the values that pass a test, in their order. It is run in ranges of a grain or more.
   */
  public static int[] filter(int[] values, int grain, IntPredicate test) {
    boolean[] passes = new boolean[values.length];
    forRanges(
        values.length,
        grain,
        (from, to) -> {
          for (int k = from; k < to; k++) {
            passes[k] = test.test(values[k]);
          }
        });
    IntList passed = new IntList();
    for (int k = 0; k < values.length; k++) {
      if (passes[k]) {
        passed.add(values[k]);
      }
    }
    return passed.toArray();
  }

  private static void split(int from, int to, int grain, Range body) {
    if ((to - from) / 2 < grain) {
      body.run(from, to);
      return;
    }
    int middle = (from + to) >>> 1;
    ForkJoinTask<?> second = ForkJoinTask.adapt(() -> split(middle, to, grain, body)).fork();
    try {
      split(from, middle, grain, body);
    } finally {
      second.quietlyJoin(); // No part of a loop may outlive it, even when another part has thrown.
    }
    second.join();
  }
}
