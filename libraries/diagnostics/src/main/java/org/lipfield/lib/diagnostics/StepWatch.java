package org.lipfield.lib.diagnostics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Shows each step of one run to every {@link StepDiagnostic}. Each warns once at most. */
public final class StepWatch {
  private final List<StepDiagnostic> all;
  private final List<StepDiagnostic> silent;
  private @Nullable SolvedStep last;

  /**
   * Starts to watch a run.
   *
   * @param earlier the warnings that it gave before it was resumed
   */
  public StepWatch(List<String> earlier) {
    this(
        List.of(
            new EnergyDrift(),
            new StiffMesh(),
            new CoarseGrowth(),
            new EvenDamage(),
            new MirroredCrack(),
            new UncorrectedCrack(),
            new DamageInCompression(),
            new DamageInShear(),
            new Crushing(),
            new DamageAtGrip(),
            new HiddenPointLoad()),
        earlier);
  }

  StepWatch(List<StepDiagnostic> all, List<String> earlier) {
    this.all = all;
    silent = new ArrayList<>(all);
    silent.removeIf(each -> earlier.stream().anyMatch(text -> text.startsWith(each.headline())));
  }

  /** Returns the warnings that a step is the first to deserve. */
  public List<String> check(SolvedStep step) {
    last = step;
    List<String> warnings = new ArrayList<>();
    for (StepDiagnostic diagnostic : List.copyOf(silent)) {
      Optional<String> rest = diagnostic.check(step);
      if (rest.isPresent()) {
        warnings.add(diagnostic.headline() + rest.get());
        silent.remove(diagnostic);
      }
    }
    return warnings;
  }

  /** Returns the figures by name, as of the last step that it was shown. */
  public Map<String, Double> figures() {
    Map<String, Double> figures = new TreeMap<>();
    if (last != null) {
      for (StepDiagnostic diagnostic : all) {
        figures.putAll(diagnostic.figures(last));
      }
    }
    return Collections.unmodifiableMap(figures);
  }
}
