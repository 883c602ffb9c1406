package org.lipfield.lib.diagnostics;

import java.util.Optional;
import org.lipfield.api.Services;
import org.lipfield.api.Swap;
import org.lipfield.lib.providers.ProviderSelector;

/** Warns if the projector that was asked for cannot take the constraint of the case. */
public final class UnfitProjector {
  private UnfitProjector() {}

  /** Judges the first choice of a provider. */
  public static Optional<String> warning(Swap choice) {
    return choice.role().equals(Services.PROJECTOR) && ProviderSelector.passesOverUnfit(choice)
        ? Optional.of(
            "the projector "
                + choice.reason()
                + ". Remove solver.projector, or choose a constraint that it takes.")
        : Optional.empty();
  }
}
