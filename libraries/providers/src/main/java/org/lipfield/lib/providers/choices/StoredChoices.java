package org.lipfield.lib.providers.choices;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.lipfield.api.Services;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.api.simulation.Simulation;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** The name for each role, as Config Admin holds it under the PID {@link Services#SELECTION}. */
public record StoredChoices(BundleContext context) {
  /** Known by name, as the interface cannot be loaded in a host that has no Config Admin. */
  private static final String ADMIN = "org.osgi.service.cm.ConfigurationAdmin";

  /** Only a fault takes this long. */
  private static final Duration DELIVERY = Duration.ofMinutes(1);

  /** Tells whether there is a Config Admin. Without one, nothing can be stored. */
  public boolean isAvailable() {
    return context.getServiceReference(ADMIN) != null;
  }

  /** Returns a copy of the choices, with any keys that are no role. */
  public Map<String, Object> read() {
    if (!isAvailable()) {
      return new HashMap<>();
    }
    Dictionary<String, Object> properties = configuration().getProperties();
    return properties == null ? new HashMap<>() : new HashMap<>(FrameworkUtil.asMap(properties));
  }

  /** Changes the choice for one role, unchecked. An empty name lets the ranking decide. */
  public void put(String role, String name) {
    Map<String, Object> choices = read();
    choices.put(role, name);
    replace(choices);
  }

  /** Replaces all the choices, unchecked. */
  public void replace(Map<String, Object> choices) {
    try {
      configuration().update(FrameworkUtil.asDictionary(choices));
    } catch (IOException failure) {
      throw new UncheckedIOException("the choice cannot be stored: " + failure, failure);
    }
  }

  /**
   * Waits until our services have the choices, which Config Admin delivers on a thread of its own,
   * and tells whether they came in time.
   */
  public boolean awaitDelivery() {
    long deadline = System.nanoTime() + DELIVERY.toNanos();
    while (!isDelivered()) {
      if (System.nanoTime() - deadline > 0) {
        return false;
      }
      LockSupport.parkNanos(200_000);
    }
    return true;
  }

  /** The choices are read anew each time, since a watched file may change them meanwhile. */
  private boolean isDelivered() {
    Map<String, Object> choices = read();
    choices.keySet().retainAll(Roles.names());
    ProviderLookup lookup = new ProviderLookup(context);
    return Stream.<ServiceReference<?>>concat(
            lookup.ranked(DamageUpdate.class).stream(), lookup.ranked(Simulation.class).stream())
        .filter(StoredChoices::isOurs)
        .allMatch(user -> has(user, choices));
  }

  /** A component shows the configuration that it has among its service properties. */
  private static boolean has(ServiceReference<?> user, Map<String, Object> choices) {
    return choices.keySet().stream()
        .allMatch(role -> Objects.deepEquals(user.getProperty(role), choices.get(role)));
  }

  private static boolean isOurs(ServiceReference<?> user) {
    return Objects.toString(user.getProperty("component.name")).startsWith("org.lipfield.");
  }

  private Configuration configuration() {
    try {
      // The location "?" lets the components of every bundle have it.
      return context
          .getService(context.getServiceReference(ConfigurationAdmin.class))
          .getConfiguration(Services.SELECTION, "?");
    } catch (IOException failure) {
      throw new UncheckedIOException("the choices cannot be read: " + failure, failure);
    }
  }
}
