package org.lipfield.lib.diagnostics;

import java.util.Optional;
import org.lipfield.api.law.Material;
import org.lipfield.api.law.Split;

/** Warns of star-convex damage in shear or compression, where it flows as a fluid would. */
final class DamageInShear implements StepDiagnostic {
  /** Halfway from uniaxial tension, where −σ₃/σ₁ is 0, to pure shear, where it is 1. */
  private static final double SHEARED = 0.5;

  private static final double MOSTLY = 0.5;

  @Override
  public String headline() {
    return "damage grows in shear or compression";
  }

  @Override
  public Optional<String> check(SolvedStep step) {
    if (step.zones().stream().noneMatch(zone -> zone.material().split() == Split.STAR_CONVEX)) {
      return Optional.empty();
    }
    return Growth.placeOf(step, MOSTLY, (element, strain) -> flows(step.material(element), strain))
        .map(
            place ->
                ", near "
                    + place
                    + ", where the star-convex split breaks too soon and turns a crack the wrong way. Set split = \"rankine\".");
  }

  /** Judges by the stress of the sound material, since a broken one has little left. */
  private static boolean flows(Material material, double[] strain) {
    if (material.split() != Split.STAR_CONVEX) {
      return false;
    }
    // σᵢ / 2μ = εᵢ + ν tr ε / (1 − 2ν).
    double poisson = material.values().getOrDefault("poisson", 0.0);
    double shift = poisson / (1 - 2 * poisson) * (strain[0] + strain[1] + strain[2]);
    Principal principal = Principal.of(strain);
    return -(principal.least() + shift) > SHEARED * (principal.greatest() + shift);
  }
}
