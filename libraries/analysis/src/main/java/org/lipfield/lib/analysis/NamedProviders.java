package org.lipfield.lib.analysis;

import java.util.HashMap;
import java.util.Map;
import org.lipfield.api.Swap;
import org.lipfield.lib.model.SolverSettings;
import org.lipfield.lib.providers.ProviderSelector;

/**
 * The providers that a case names, until the configuration names others during the run. Each mesh
 * has solvers of its own, which must not go back to the case's.
 */
final class NamedProviders {
  private final SolverSettings given;
  private final Observer observer;
  private final Map<String, String> names;

  NamedProviders(SolverSettings given, Observer observer) {
    this.given = given;
    this.observer = observer;
    names = new HashMap<>(given.providers());
  }

  /** Returns the settings for the solvers of the next mesh. */
  SolverSettings settings() {
    return given.withProviders(names);
  }

  /** Notes a swap, and tells the observer. */
  void swapped(Swap swap) {
    if (ProviderSelector.isByName(swap) && !swap.to().equals(names.get(swap.role()))) {
      names.remove(swap.role());
    }
    observer.swapped(swap);
  }
}
