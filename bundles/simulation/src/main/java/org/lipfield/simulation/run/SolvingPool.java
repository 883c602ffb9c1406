package org.lipfield.simulation.run;

import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * Does some work in a fork-join pool of its own, which is gone when the work returns. The caller
 * only waits, so that its interruption can neither close a file half written nor leave the work
 * running.
 */
final class SolvingPool {
  private SolvingPool() {}

  /**
   * Returns what some work returns, or throws what it throws.
   *
   * @param work is given a way to tell whether the caller has been interrupted
   */
  static <T> T call(int threads, Function<BooleanSupplier, T> work) {
    AtomicBoolean interrupted = new AtomicBoolean(Thread.interrupted());
    FutureTask<T> task = new FutureTask<>(() -> work.apply(interrupted::get));
    ForkJoinPool pool = new ForkJoinPool(Math.min(threads, Short.MAX_VALUE));
    pool.execute(
        () -> {
          task.run();
          pool.shutdown();
        });
    try {
      while (true) {
        try {
          if (pool.awaitTermination(1, TimeUnit.DAYS)) {
            return task.get();
          }
        } catch (InterruptedException e) {
          interrupted.set(true);
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw (Error) Objects.requireNonNull(e.getCause());
    } finally {
      if (interrupted.get()) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
