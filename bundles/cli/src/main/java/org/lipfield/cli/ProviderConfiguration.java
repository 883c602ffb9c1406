package org.lipfield.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import org.lipfield.api.InputException;
import org.lipfield.api.Services;
import org.lipfield.api.SolveException;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.projection.BoundPruner;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.simulation.Simulation;
import org.lipfield.lib.text.Spelling;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** The providers that Config Admin chooses by name, under the PID {@link Services#SELECTION}. */
final class ProviderConfiguration {
  private static final Map<String, Class<?>> ROLES =
      Collections.unmodifiableMap(
          new TreeMap<>(
              Map.of(
                  Services.PROJECTOR, ConvexProjector.class,
                  Services.PRUNER, BoundPruner.class,
                  Services.LINEAR, LinearSolver.class,
                  Services.PATCH_LINEAR, LinearSolver.class,
                  Services.LAW, DamageLaw.class)));
  private static final String ADMIN = "org.osgi.service.cm.ConfigurationAdmin";
  private static final Duration DELIVERY = Duration.ofSeconds(5);

  private final Registry registry;

  ProviderConfiguration(Registry registry) {
    this.registry = registry;
  }

  /** Returns the name that is chosen for a service, or an empty one. */
  String chosenFor(Class<?> service) {
    for (Map.Entry<String, Class<?>> role : ROLES.entrySet()) {
      if (role.getValue() == service) {
        return Objects.toString(stored().get(role.getKey()), "").strip();
      }
    }
    return "";
  }

  /** Chooses a provider for a role; with no name, the ranking decides again. */
  void choose(String role, Optional<String> name) {
    Class<?> service = ROLES.get(role);
    if (service == null) {
      throw new InputException(
          role, "no role has this name", Spelling.suggest(role, ROLES.keySet()));
    }
    name.ifPresent(wanted -> requireProvider(role, service, wanted));
    if (registry.context().getServiceReference(ADMIN) == null) {
      throw new SolveException(
          "there is no Config Admin service. Start a bundle that provides one.");
    }
    Map<String, Object> choices = stored();
    choices.put(role, name.orElse(""));
    store(choices);
    awaitDelivery();
  }

  /** Replaces all the choices, unchecked, since a plugin that one names may be yet to come. */
  void store(Map<String, Object> choices) {
    try {
      configuration().update(FrameworkUtil.asDictionary(choices));
    } catch (IOException failure) {
      throw new UncheckedIOException("the choice cannot be stored: " + failure, failure);
    }
  }

  /** Returns what is wrong with the stored choices, which a file may have made. */
  List<String> mistakes() {
    List<String> mistakes = new ArrayList<>();
    stored()
        .forEach(
            (key, value) -> {
              Class<?> service = ROLES.get(key);
              try {
                if (service != null && !value.toString().isBlank()) {
                  requireProvider(key, service, value.toString().strip());
                } else if (service == null && !key.contains(".")) {
                  mistakes.add(
                      key + ": no role has this name. " + Spelling.suggest(key, ROLES.keySet()));
                }
              } catch (InputException mistake) {
                mistakes.add(String.valueOf(mistake.getMessage()));
              }
            });
    return mistakes;
  }

  /**
   * Waits until the services have the stored choices, which Config Admin delivers on a thread of
   * its own. A component shows the configuration that it has among its service properties.
   */
  void awaitDelivery() {
    Map<String, Object> choices = stored();
    choices.keySet().retainAll(ROLES.keySet());
    List<ServiceReference<?>> users = new ArrayList<>(registry.references(DamageUpdate.class));
    users.addAll(registry.references(Simulation.class));
    long deadline = System.nanoTime() + DELIVERY.toNanos();
    for (ServiceReference<?> user : users) {
      while (!has(user, choices) && user.getBundle() != null && System.nanoTime() - deadline < 0) {
        LockSupport.parkNanos(1_000_000);
      }
    }
  }

  private static boolean has(ServiceReference<?> user, Map<String, Object> choices) {
    return choices.keySet().stream()
        .allMatch(role -> Objects.deepEquals(user.getProperty(role), choices.get(role)));
  }

  private void requireProvider(String role, Class<?> service, String name) {
    List<String> known = registry.references(service).stream().map(Registry::nameOf).toList();
    if (!known.contains(name)) {
      throw new InputException(
          role, "no provider is named \"" + name + "\"", Spelling.suggest(name, known));
    }
  }

  private Map<String, Object> stored() {
    // Looked up by name, as the interface cannot be loaded in a host that has no Config Admin.
    if (registry.context().getServiceReference(ADMIN) == null) {
      return new HashMap<>();
    }
    Dictionary<String, Object> properties = configuration().getProperties();
    return properties == null ? new HashMap<>() : new HashMap<>(FrameworkUtil.asMap(properties));
  }

  private Configuration configuration() {
    try {
      // The location "?" lets the components of every bundle have it.
      return registry.best(ConfigurationAdmin.class).getConfiguration(Services.SELECTION, "?");
    } catch (IOException failure) {
      throw new UncheckedIOException("the choices cannot be read: " + failure, failure);
    }
  }
}
