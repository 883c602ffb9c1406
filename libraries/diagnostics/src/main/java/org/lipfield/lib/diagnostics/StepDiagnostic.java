package org.lipfield.lib.diagnostics;

import java.util.Map;
import java.util.Optional;

/** Judges the steps of one run, until it has warned. {@link StepWatch} lists every one. */
interface StepDiagnostic {
  /**
   * Returns the words that start its warning, and no other. A checkpoint keeps only the text of a
   * warning, so a resumed run knows it by them: they are part of that format.
   */
  String headline();

  /** Returns the rest of the warning, if a step deserves it. */
  Optional<String> check(SolvedStep step);

  /** Returns its figures by name, given the last step of a run. */
  default Map<String, Double> figures(SolvedStep last) {
    return Map.of();
  }
}
