package org.lipfield.lib.analysis;

import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Adds up the time spent in each half of the staggered scheme, and in refinement. */
final class Timings {
  private final Map<String, Duration> spent = new TreeMap<>();

  <T> T equilibrium(Supplier<T> work) {
    return time("equilibrium", work);
  }

  <T> T damage(Supplier<T> work) {
    return time("damage", work);
  }

  <T> T refinement(Supplier<T> work) {
    return time("refinement", work);
  }

  Map<String, Duration> spent() {
    return new TreeMap<>(spent);
  }

  private <T> T time(String phase, Supplier<T> work) {
    long start = System.nanoTime();
    try {
      return work.get();
    } finally {
      spent.merge(phase, Duration.ofNanos(System.nanoTime() - start), Duration::plus);
    }
  }
}
