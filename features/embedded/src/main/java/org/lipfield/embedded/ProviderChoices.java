package org.lipfield.embedded;

import java.nio.file.Path;
import java.util.Map;
import org.lipfield.api.InputException;
import org.lipfield.api.Services;
import org.lipfield.lib.providers.choices.ProviderLookup;
import org.lipfield.lib.providers.choices.Roles;
import org.lipfield.lib.providers.choices.StoredChoices;
import org.osgi.framework.BundleContext;

/** The configuration {@link Services#SELECTION}, made to take effect before a call returns. */
record ProviderChoices(BundleContext context) {
  void choose(String role, String name) {
    require(role, name);
    new StoredChoices(context).put(role, name);
    awaitDelivery();
  }

  /** Checks the choices that a file has made, and waits until they hold. */
  void confirm(Path file) {
    Map<String, Object> choices = new StoredChoices(context).read();
    // Config Admin and FileInstall keep notes of their own there.
    choices.keySet().removeIf(key -> key.contains("."));
    choices.forEach(
        (role, name) -> {
          try {
            require(role, name.toString().strip());
          } catch (IllegalArgumentException mistake) {
            throw new InputException(
                file.toString(),
                String.valueOf(mistake.getMessage()),
                "Write lines such as \"projector = interior-point\", in plain ASCII");
          }
        });
    awaitDelivery();
  }

  private void require(String role, String name) {
    Class<?> type = Roles.serviceOf(role).orElse(null);
    if (type == null) {
      throw new IllegalArgumentException(
          "there is no role \"" + role + "\". The roles are " + String.join(", ", Roles.names()));
    }
    ProviderLookup lookup = new ProviderLookup(context);
    if (!name.isEmpty() && !lookup.names(type).contains(name)) {
      throw lookup.missing(type, name);
    }
  }

  private void awaitDelivery() {
    if (!new StoredChoices(context).awaitDelivery()) {
      throw new IllegalStateException("Config Admin did not deliver the choice of providers");
    }
  }
}
