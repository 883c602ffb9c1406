package org.lipfield.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Monitor;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.RunOptions;
import org.lipfield.api.simulation.Step;

/** A case that has been run, with each of its steps. */
record Trial(Analysis analysis, Outcome outcome, List<Step> steps) {
  static Trial of(Path file, String... overrides) {
    return of(new Wiring(), file, overrides);
  }

  static Trial of(Wiring wiring, Path file, String... overrides) {
    Analysis analysis = wiring.load(file, overrides);
    List<Step> steps = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void converged(Step step, int count) {
            steps.add(step);
          }
        };
    RunOptions options =
        RunOptions.into(file.resolveSibling("out")).withExisting(RunOptions.Existing.OVERWRITE);
    return new Trial(analysis, analysis.run(options.withMonitor(monitor)), steps);
  }

  /**
   * Asserts that a run which is stopped after a step and resumed, on one thread, has the same rows.
   */
  static void assertResumes(Path file, int stop, String... overrides) {
    History whole = of(file, overrides).completed().outcome().history();
    int[] done = new int[1];
    Monitor monitor =
        new Monitor() {
          @Override
          public void converged(Step step, int count) {
            done[0]++;
          }

          @Override
          public boolean cancelled() {
            return done[0] >= stop;
          }
        };
    RunOptions options = RunOptions.into(file.resolveSibling("stopped")).withThreads(1);
    Outcome first =
        new Wiring()
            .load(file, overrides)
            .run(options.withExisting(RunOptions.Existing.OVERWRITE).withMonitor(monitor));
    assertEquals(Outcome.Status.INTERRUPTED, first.status());
    Outcome resumed =
        new Wiring().load(file, overrides).run(options.withExisting(RunOptions.Existing.RESUME));
    Cases.assertSameRows(whole, resumed.history());
  }

  /** Returns a table for the nodes at which a coordinate has a value, as in "x = 0". */
  static String boundary(String name, String where, String keys) {
    return "[[boundary]]\nname = \"%s\"\nwhere = { %s }\n%s\n"
        .formatted(name, where, keys.replace(';', '\n'));
  }

  Trial completed() {
    Cases.completed(outcome);
    return this;
  }

  double[] column(String name) {
    return completed().outcome.history().column(name);
  }

  double last(String name) {
    return Cases.last(completed().outcome, name);
  }

  Step lastStep() {
    return completed().steps.get(steps.size() - 1);
  }

  /** Returns the work, less every energy that it has become, over the work. */
  double imbalance() {
    double energy =
        Stream.of("elastic_energy", "dissipated_energy", "kinetic_energy", "plastic_work")
            .filter(outcome.history().columns()::contains)
            .mapToDouble(this::last)
            .sum();
    return 1 - energy / last("external_work");
  }

  List<String> warnings(String part) {
    return outcome.warnings().stream().filter(warning -> warning.contains(part)).toList();
  }
}
