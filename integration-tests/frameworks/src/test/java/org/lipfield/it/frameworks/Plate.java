package org.lipfield.it.frameworks;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.Monitor;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.RunOptions;
import org.lipfield.api.simulation.Simulation;

/** Short runs of the plate with a hole, in which damage spreads from the hole at every step. */
final class Plate {
  /** Something that a test does on the solving thread, so that its moment is exact. */
  interface Meddling {
    void afterFirstIteration(int step) throws Exception;
  }

  private final Platform platform;
  private final Analysis analysis;
  private int runs;

  /** Loads a case of three steps, unless the overrides say otherwise. */
  Plate(Platform platform, String... overrides) {
    List<String> settings = new ArrayList<>(List.of("loading.to=[1.3,1.5]", "loading.steps=[1,2]"));
    settings.addAll(List.of(overrides));
    this.platform = platform;
    analysis = platform.service(Simulation.class).load(Build.PLATE, settings);
  }

  Outcome run() {
    return run(step -> {});
  }

  Outcome run(Meddling meddling) {
    runs++;
    Set<Integer> seen = new HashSet<>();
    List<Throwable> failures = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void iterated(int step, int steps, int iteration, double change) {
            try {
              if (seen.add(step)) {
                meddling.afterFirstIteration(step);
              }
            } catch (Exception | AssertionError e) {
              failures.add(e);
            }
          }
        };
    Outcome outcome = analysis.run(options().withMonitor(monitor));
    if (!failures.isEmpty()) {
      fail(failures.get(0).toString(), failures.get(0));
    }
    return outcome;
  }

  /** Goes on from the last run. */
  Outcome resume() {
    return analysis.run(options().withExisting(RunOptions.Existing.RESUME));
  }

  /** Returns the folder of the last run. */
  Path results() {
    return platform.folder().resolve(System.identityHashCode(this) + "-" + runs);
  }

  private RunOptions options() {
    return RunOptions.into(results()).withThreads(2);
  }

  /** Returns each swap as a line such as {@code 2 pruner a>b: reason}. */
  static List<String> swaps(Outcome outcome) {
    List<String> lines = new ArrayList<>();
    outcome
        .swaps()
        .forEach(
            (step, swaps) ->
                swaps.forEach(
                    swap ->
                        lines.add(
                            "%d %s %s>%s: %s"
                                .formatted(
                                    step, swap.role(), swap.from(), swap.to(), swap.reason()))));
    return lines;
  }

  /** Asserts that a run completed, with damage within the case's tolerance of another run's. */
  static void assertSameResult(Outcome expected, Outcome actual) {
    assertEquals(Outcome.Status.COMPLETED, actual.status(), actual.message());
    for (String column : List.of("max_damage", "right.fx", "dissipated_energy")) {
      double[] values = expected.history().column(column);
      double allowed = 0.01 * Arrays.stream(values).max().orElseThrow();
      assertArrayEquals(values, actual.history().column(column), allowed, column);
    }
  }
}
