package org.lipfield.embedded;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;
import org.lipfield.api.InputException;
import org.lipfield.api.Services;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.projection.BoundPruner;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.simulation.Simulation;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** The configuration {@link Services#SELECTION}, made to take effect before a call returns. */
record ProviderChoices(BundleContext context) {
  private static final Map<String, Class<?>> ROLES =
      Map.of(
          Services.PROJECTOR, ConvexProjector.class,
          Services.PRUNER, BoundPruner.class,
          Services.LINEAR, LinearSolver.class,
          Services.PATCH_LINEAR, LinearSolver.class,
          Services.LAW, DamageLaw.class);

  private static final Duration DELIVERY = Duration.ofMinutes(1);

  void choose(String role, String name) {
    require(role, name);
    Map<String, Object> choices = stored();
    choices.put(role, name);
    try {
      configuration().update(FrameworkUtil.asDictionary(choices));
    } catch (IOException failure) {
      throw new UncheckedIOException("the choice cannot be stored", failure);
    }
    awaitDelivery(role, name);
  }

  /** Checks the choices that a file has made, and waits until they hold. */
  void confirm(Path file) {
    Map<String, Object> choices = stored();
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
          awaitDelivery(role, name);
        });
  }

  private void require(String role, String name) {
    Class<?> type = ROLES.get(role);
    if (type == null) {
      throw new IllegalArgumentException(
          "there is no role \""
              + role
              + "\". The roles are "
              + String.join(", ", new TreeSet<>(ROLES.keySet())));
    }
    ProviderLookup lookup = new ProviderLookup(context);
    if (!name.isEmpty() && !lookup.names(type).contains(name)) {
      throw lookup.missing(type, name);
    }
  }

  /** Config Admin delivers on its own thread. A component then shows the choice as a property. */
  private void awaitDelivery(String role, Object name) {
    long deadline = System.nanoTime() + DELIVERY.toNanos();
    for (Class<?> type : List.of(DamageUpdate.class, Simulation.class)) {
      for (ServiceReference<?> user : new ProviderLookup(context).ranked(type)) {
        while (isOurs(user) && !name.equals(user.getProperty(role))) {
          if (System.nanoTime() - deadline > 0) {
            throw new IllegalStateException("the choice did not reach " + type.getSimpleName());
          }
          LockSupport.parkNanos(200_000);
        }
      }
    }
  }

  private static boolean isOurs(ServiceReference<?> user) {
    return user.getBundle() != null
        && Objects.toString(user.getProperty("component.name")).startsWith("org.lipfield.");
  }

  private Map<String, Object> stored() {
    Dictionary<String, Object> properties = configuration().getProperties();
    return properties == null ? new HashMap<>() : new HashMap<>(FrameworkUtil.asMap(properties));
  }

  private Configuration configuration() {
    try {
      // The location "?" lets the components of every bundle have it.
      return context
          .getService(context.getServiceReference(ConfigurationAdmin.class))
          .getConfiguration(Services.SELECTION, "?");
    } catch (IOException failure) {
      throw new UncheckedIOException("the choices cannot be read", failure);
    }
  }
}
