package org.lipfield.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lipfield.api.InputException;
import org.lipfield.api.Services;
import org.lipfield.api.SolveException;
import org.lipfield.lib.providers.choices.ProviderLookup;
import org.lipfield.lib.providers.choices.Roles;
import org.lipfield.lib.providers.choices.StoredChoices;
import org.lipfield.lib.text.Spelling;

/** The providers that Config Admin chooses by name, under the PID {@link Services#SELECTION}. */
final class ProviderConfiguration {
  private final ProviderLookup lookup;
  private final StoredChoices stored;

  ProviderConfiguration(Registry registry) {
    lookup = new ProviderLookup(registry.context());
    stored = new StoredChoices(registry.context());
  }

  /** Returns the name that is chosen for a service, or an empty one. */
  String chosenFor(Class<?> service) {
    for (String role : Roles.names()) {
      if (Roles.serviceOf(role).equals(Optional.of(service))) {
        return Objects.toString(stored.read().get(role), "").strip();
      }
    }
    return "";
  }

  /** Chooses a provider for a role; with no name, the ranking decides again. */
  void choose(String role, Optional<String> name) {
    Class<?> service = Roles.serviceOf(role).orElse(null);
    if (service == null) {
      throw new InputException(
          role, "no role has this name", Spelling.suggest(role, Roles.names()));
    }
    name.ifPresent(wanted -> requireProvider(role, service, wanted));
    if (!stored.isAvailable()) {
      throw new SolveException(
          "there is no Config Admin service. Start a bundle that provides one.");
    }
    stored.put(role, name.orElse(""));
    awaitDelivery();
  }

  /** Replaces all the choices, unchecked, since a plugin that one names may be yet to come. */
  void store(Map<String, Object> choices) {
    stored.replace(choices);
  }

  /** Returns what is wrong with the stored choices, which a file may have made. */
  List<String> mistakes() {
    List<String> mistakes = new ArrayList<>();
    stored
        .read()
        .forEach(
            (key, value) -> {
              Class<?> service = Roles.serviceOf(key).orElse(null);
              try {
                if (service != null && !value.toString().isBlank()) {
                  requireProvider(key, service, value.toString().strip());
                } else if (service == null && !key.contains(".")) {
                  mistakes.add(
                      key + ": no role has this name. " + Spelling.suggest(key, Roles.names()));
                }
              } catch (InputException mistake) {
                mistakes.add(String.valueOf(mistake.getMessage()));
              }
            });
    return mistakes;
  }

  /** Waits until the services have the stored choices, so that no run goes on without them. */
  void awaitDelivery() {
    if (!stored.awaitDelivery()) {
      throw new SolveException(
          "Config Admin did not deliver the choice of providers. Check that the configuration "
              + Services.SELECTION
              + " is not bound to one bundle.");
    }
  }

  private void requireProvider(String role, Class<?> service, String name) {
    List<String> known = lookup.names(service);
    if (!known.contains(name)) {
      throw new InputException(
          role, "no provider is named \"" + name + "\"", Spelling.suggest(name, known));
    }
  }
}
