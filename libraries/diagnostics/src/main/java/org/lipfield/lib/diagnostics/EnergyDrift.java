package org.lipfield.lib.diagnostics;

import java.util.Optional;
import org.lipfield.lib.model.Loading;

/** Warns if a moving body gains or loses energy that no work accounts for. */
final class EnergyDrift implements StepDiagnostic {
  /** The error in the balance of energy that is worth a warning, over the energy in play. */
  private static final double LARGE = 0.02;

  @Override
  public String headline() {
    return "the balance of energy has drifted";
  }

  @Override
  public Optional<String> check(SolvedStep step) {
    if (!(step.bound().loading() instanceof Loading.Dynamic)
        || step.solution().energyDrift() <= LARGE) {
      return Optional.empty();
    }
    return Optional.of(
        " by more than 2%, so the time step is too long for the loads or for the growth of damage. Lower dynamics.courant, or ramp a sudden displacement with a formula in time."
            + (step.bound().definition().mesh().refinement().isPresent()
                ? " Each refinement also shifts it a little, and less so from a finer first mesh."
                : ""));
  }
}
