package org.lipfield.lib.diagnostics;

import java.util.Optional;
import java.util.stream.IntStream;
import org.lipfield.lib.binding.BoundCase;

/**
 * Warns of damage that weakens elements larger than l, which refinement leaves only where it is
 * even. A real body would leave that unstable path at its first flaw.
 */
final class EvenDamage implements StepDiagnostic {
  @Override
  public String headline() {
    return "damage spreads evenly, and forms no crack";
  }

  @Override
  public Optional<String> check(SolvedStep step) {
    BoundCase bound = step.bound();
    if (bound.definition().mesh().refinement().isEmpty()) {
      return Optional.empty();
    }
    double[] after = step.after();
    return IntStream.range(0, after.length)
        .filter(e -> after[e] > step.before()[e] && step.isWeakened(e))
        .filter(e -> step.domain().size(e) > 2 * bound.length(e))
        .mapToObj(
            e ->
                ", near "
                    + step.domain().placeOfElement(e)
                    + ", since the stress is uniform there. Show the crack where to start, with a notch, a short [[crack]] or a slightly weaker [[region]].")
        .findFirst();
  }
}
