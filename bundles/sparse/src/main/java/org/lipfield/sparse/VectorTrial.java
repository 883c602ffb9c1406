package org.lipfield.sparse;

/**
 * Tells when {@link TiledBlock} has become the faster block. The Vector API is forty times slower
 * than loops until the optimising compiler has got to it, and some Javas never do. So once a solver
 * has had enough work, the kernel is timed now and then on a scrap, which also warms it up.
 *
 * <p>Both blocks give the same bits, so the clock never shows in a result.
 */
final class VectorTrial {
  /** Work, as {@link Front#work} counts it, on which tiles would have saved their warm-up. */
  private static final double WORTHWHILE = 2e10;

  private static final int DEPTH = 64;

  /** Vector instructions take some 3 ns for each unit of depth, and their emulation over 300. */
  private static final long FAST_NANOS = 30 * DEPTH;

  /** The time for trials that a unit of work earns, which is about a third of its own. */
  private static final double NANOS_PER_WORK = 0.02;

  /** These take a few seconds. The compiler wants a few hundred, and some time. */
  private static final int MOST_TRIALS = 30_000;

  private enum Stage {
    WAITING,
    TRYING,
    FAST,
    SLOW
  }

  private volatile Stage stage = Stage.WAITING;
  private double work;
  private int trials;
  private double spareNanos;

  /** Notes the work of a front, and tells whether tiles should do it. */
  boolean favoursTiles(double frontWork) {
    if (stage == Stage.WAITING || stage == Stage.TRYING) {
      advance(frontWork);
    }
    return stage == Stage.FAST;
  }

  private synchronized void advance(double frontWork) {
    work += frontWork;
    if (stage == Stage.WAITING && work >= WORTHWHILE) {
      stage = Tile.isAvailable() ? Stage.TRYING : Stage.SLOW;
    }
    spareNanos += stage == Stage.TRYING ? NANOS_PER_WORK * frontWork : 0;
    while (stage == Stage.TRYING && spareNanos > 0) {
      long nanos = timeScrap();
      // A trial that was interrupted, or that loaded classes, must not put off the next for long.
      spareNanos -= Math.min(nanos, 200 * FAST_NANOS);
      if (nanos < FAST_NANOS) {
        stage = Stage.FAST;
      } else if (++trials == MOST_TRIALS) {
        stage = Stage.SLOW;
      }
    }
  }

  private static long timeScrap() {
    double[] operand = new double[DEPTH * Tile.ROWS];
    double[][] tile = new double[Tile.COLUMNS][Tile.ROWS];
    long start = System.nanoTime();
    Tile.subtractProduct(operand, operand, DEPTH, tile, 0, 0);
    return System.nanoTime() - start;
  }
}
