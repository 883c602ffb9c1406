package org.lipfield.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StaticStateTest {
  @SuppressWarnings({"unused", "MutablePublicArray"})
  private static final class Sample {
    static final int LIMIT = 3;
    static final List<String> NAMES = List.of("a");
    private static final double[] TABLE = {1, 2};

    static int calls;
    static final Map<String, String> CACHE = new HashMap<>();
    static final AtomicLong COUNTER = new AtomicLong();
    static final Tally INSTANCE = new Tally();
    static final ThreadLocal<String> SCRATCH = new ThreadLocal<>();
    static final long[] TOTALS = new long[2];
  }

  @SuppressWarnings("unused")
  private static final class Tally {
    int count;
  }

  @Test
  void findsStateAndSparesConstants() {
    assertEquals(
        Stream.of("CACHE", "COUNTER", "INSTANCE", "SCRATCH", "TOTALS", "calls")
            .map(name -> Sample.class.getName() + "." + name)
            .toList(),
        StaticState.in(new ClassFileImporter().importClasses(Sample.class)));
  }
}
