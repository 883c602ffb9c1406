package org.lipfield.simulation.solver;

import java.time.Duration;
import java.util.function.Supplier;

/** Adds up the time spent in a phase. */
final class Stopwatch {
  private long nanoseconds;

  <T> T time(Supplier<T> work) {
    long start = System.nanoTime();
    try {
      return work.get();
    } finally {
      nanoseconds += System.nanoTime() - start;
    }
  }

  Duration elapsed() {
    return Duration.ofNanos(nanoseconds);
  }
}
