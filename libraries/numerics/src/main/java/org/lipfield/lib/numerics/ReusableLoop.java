package org.lipfield.lib.numerics;

import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RecursiveAction;

/**
 * A loop that is run many times on the caller's fork-join pool. Unlike {@link Parallel}, it is
 * split once, so running it allocates nothing.
 */
public final class ReusableLoop {
  /** So many parts for each thread even out their loads. */
  private static final int PARTS_PER_THREAD = 4;

  private final Part[] parts;

  /** The body of a loop. */
  public interface Work {
    /** Does a part, from {@code from} up to, but not including, {@code to}. */
    void run(int part, int from, int to);
  }

  private static final class Part extends RecursiveAction {
    private static final long serialVersionUID = 1L;
    private final transient Runnable work;

    Part(Runnable work) {
      this.work = work;
    }

    @Override
    protected void compute() {
      work.run();
    }
  }

  /** Splits the indices below {@code count} into ranges of at least {@code grain}. */
  public ReusableLoop(int count, int grain, Work work) {
    ForkJoinPool pool = ForkJoinTask.getPool();
    int threads = pool == null ? ForkJoinPool.getCommonPoolParallelism() : pool.getParallelism();
    parts =
        new Part
            [threads == 1 ? 1 : Math.max(1, Math.min(count / grain, PARTS_PER_THREAD * threads))];
    Arrays.setAll(
        parts,
        part -> {
          int from = (int) ((long) count * part / parts.length);
          int to = (int) ((long) count * (part + 1) / parts.length);
          return new Part(() -> work.run(part, from, to));
        });
  }

  /** Returns the number of parts. */
  public int parts() {
    return parts.length;
  }

  /** Does every part. None outlives the call, even when another has thrown. */
  public void run() {
    for (int k = parts.length - 1; k > 0; k--) {
      parts[k].reinitialize();
      parts[k].fork();
    }
    try {
      parts[0].work.run();
    } finally {
      for (int k = 1; k < parts.length; k++) {
        parts[k].quietlyJoin();
      }
    }
    for (int k = 1; k < parts.length; k++) {
      parts[k].join();
    }
  }
}
