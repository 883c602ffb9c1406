package org.lipfield.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Checks that calls which overlap do not disturb each other. */
final class Threads {
  private static final int COUNT = 4;

  private Threads() {}

  /**
   * Runs a few jobs one by one and then all at once, and requires the same bits from both.
   *
   * @param job gives a result that depends only on the job's number
   * @param cure what the author should do if they differ
   */
  static void requireSameTogether(IntFunction<double[]> job, String cure)
      throws InterruptedException {
    List<double[]> alone = IntStream.range(0, COUNT).mapToObj(job).toList();
    CountDownLatch ready = new CountDownLatch(COUNT);
    List<Callable<double[]>> jobs = new ArrayList<>();
    for (int k = 0; k < COUNT; k++) {
      int number = k;
      jobs.add(
          () -> {
            ready.countDown();
            ready.await();
            return job.apply(number);
          });
    }
    String message = "calls from several threads disturb each other. " + cure;
    ExecutorService threads = Executors.newFixedThreadPool(COUNT);
    try {
      List<Future<double[]>> together = threads.invokeAll(jobs);
      for (int k = 0; k < COUNT; k++) {
        assertArrayEquals(alone.get(k), together.get(k).get(), message);
      }
    } catch (ExecutionException e) {
      fail(message, e.getCause());
    } finally {
      threads.shutdownNow();
    }
  }
}
