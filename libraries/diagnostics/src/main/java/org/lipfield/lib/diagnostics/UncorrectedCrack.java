package org.lipfield.lib.diagnostics;

import java.util.Optional;
import java.util.stream.IntStream;
import org.lipfield.lib.binding.CoarseElements;

/** Warns of a crack in elements that the mesh correction had to leave as they are. */
final class UncorrectedCrack implements StepDiagnostic {
  /** The damage from which an element belongs to a crack. */
  private static final double CRACKED = 0.5;

  @Override
  public String headline() {
    return "a crack has reached elements too coarse for mesh_correction";
  }

  @Override
  public Optional<String> check(SolvedStep step) {
    CoarseElements coarse = new CoarseElements(step.bound());
    double[] after = step.after();
    return IntStream.range(0, after.length)
        .filter(e -> after[e] > Math.max(step.before()[e], CRACKED) && coarse.contains(e))
        .mapToObj(
            e ->
                ", so it is too tough: %s. Refine to half of that along the crack, or raise length."
                    .formatted(coarse.describe(e, step.material(e))))
        .findFirst();
  }
}
