package org.lipfield.lib.diagnostics;

import java.util.Optional;

/**
 * Tells under which strains a step's damage grew. Growth is weighted by the square of strain, so
 * that damage which only keeps the slope does not count.
 */
final class Growth {
  /** A kind of straining. */
  interface Mode {
    /** Tells whether an element is in it, given its strain less that of heat. */
    boolean holds(int element, double[] strain);
  }

  private Growth() {}

  /**
   * Returns where the most damaged element that grew in a mode is, if over a share of all growth
   * was in that mode, and the element is weakened.
   */
  static Optional<String> placeOf(SolvedStep step, double share, Mode mode) {
    double[] before = step.before();
    double[] after = step.after();
    double[] strains = step.solution().strain();
    double[] temperature = step.bound().loads().temperature().at(step.solution().state().instant());
    double[] strain = new double[6];
    double all = 0;
    double inMode = 0;
    int worst = -1;
    for (int e = 0; e < after.length; e++) {
      if (after[e] > before[e]) {
        double thermal = temperature.length == 0 ? 0 : step.zone(e).expansion() * temperature[e];
        double square = 0;
        for (int k = 0; k < 6; k++) {
          strain[k] = strains[6 * e + k] - (k < 3 ? thermal : 0);
          square += (k < 3 ? 1 : 2) * strain[k] * strain[k];
        }
        double weight = (after[e] - before[e]) * square * step.bound().lipMesh().measure(e);
        all += weight;
        if (mode.holds(e, strain)) {
          inMode += weight;
          worst = worst < 0 || after[e] > after[worst] ? e : worst;
        }
      }
    }
    return inMode > share * all && step.isWeakened(worst)
        ? Optional.of(step.domain().placeOfElement(worst))
        : Optional.empty();
  }
}
