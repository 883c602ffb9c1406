package org.lipfield.it.frameworks;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.lipfield.api.Services;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.api.simulation.Simulation;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.ConfigurationAdmin;

/** The framework, as a test inside it sees it. Closing it undoes what the test has changed. */
final class Platform implements AutoCloseable {
  private final BundleContext context = FrameworkUtil.getBundle(getClass()).getBundleContext();
  private final Path folder = Files.createTempDirectory("lipfield");
  private final List<Bundle> installed = new ArrayList<>();
  private final List<Bundle> stopped = new ArrayList<>();

  Platform() throws IOException {}

  /** Returns a scratch folder. */
  Path folder() {
    return folder;
  }

  <T> T service(Class<T> type) {
    return context.getService(context.getServiceReference(type));
  }

  <T> T service(Class<T> type, String name) throws InvalidSyntaxException {
    String filter = "(" + Services.NAME + "=" + name + ")";
    return context.getService(context.getServiceReferences(type, filter).iterator().next());
  }

  /** Returns the bundle of the best-ranked provider of a service. */
  Bundle bestProvider(Class<?> type) {
    return context.getServiceReference(type).getBundle();
  }

  /** Returns the bundle of a named provider. */
  Bundle provider(Class<?> type, String name) throws InvalidSyntaxException {
    String filter = "(" + Services.NAME + "=" + name + ")";
    return context.getServiceReferences(type, filter).iterator().next().getBundle();
  }

  /** Registers a provider that outranks Lipfield's own. */
  <T> ServiceRegistration<T> offer(Class<T> type, String name, T provider) {
    Map<String, Object> properties = Map.of(Services.NAME, name, Constants.SERVICE_RANKING, 1000);
    return context.registerService(type, provider, FrameworkUtil.asDictionary(properties));
  }

  Bundle install(byte[] jar) throws BundleException {
    Bundle bundle =
        context.installBundle("plugin-" + installed.size(), new ByteArrayInputStream(jar));
    installed.add(bundle);
    bundle.start();
    return bundle;
  }

  /** Stops every bundle that provides a service. */
  void stopProviders(Class<?> type) throws BundleException {
    for (ServiceReference<?> provider; (provider = context.getServiceReference(type)) != null; ) {
      stopped.add(provider.getBundle());
      provider.getBundle().stop();
    }
  }

  void restartProviders() throws BundleException {
    for (Bundle bundle : stopped) {
      bundle.start();
    }
  }

  /** Sets the selection in Config Admin, and waits until its own thread has delivered it. */
  void choose(Map<String, String> names) throws IOException {
    Map<String, String> selection = new HashMap<>(names);
    String edition = UUID.randomUUID().toString();
    selection.put("edition", edition);
    service(ConfigurationAdmin.class)
        .getConfiguration(Services.SELECTION, "?")
        .update(FrameworkUtil.asDictionary(selection));
    for (Class<?> user : List.of(DamageUpdate.class, Simulation.class)) {
      await(
          user + " has the selection",
          () -> edition.equals(context.getServiceReference(user).getProperty("edition")));
    }
  }

  /** Waits for a condition. Only a failure takes as long as the limit. */
  static void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + Duration.ofMinutes(1).toNanos();
    while (!condition.getAsBoolean()) {
      assertTrue(System.nanoTime() - deadline < 0, "waited in vain until " + what);
      LockSupport.parkNanos(1_000_000);
    }
  }

  @Override
  public void close() throws IOException, BundleException {
    for (Bundle bundle : installed) {
      if (bundle.getState() != Bundle.UNINSTALLED) {
        bundle.uninstall();
      }
    }
    restartProviders();
    choose(Map.of());
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
