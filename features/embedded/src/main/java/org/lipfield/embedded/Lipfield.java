package org.lipfield.embedded;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lipfield.api.InputException;
import org.lipfield.api.Services;
import org.lipfield.lib.providers.choices.ProviderLookup;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;

/**
 * A running Lipfield, in an Apache Felix of its own. Thread-safe.
 *
 * <p>Several may live in one JVM, each with its own providers and choices. They share the API's
 * classes with the caller, so meshes and materials pass freely between them. Their libraries are
 * hidden from the caller's class path.
 */
public final class Lipfield implements AutoCloseable {
  private final EmbeddedFelix felix;

  private Lipfield(EmbeddedFelix felix) {
    this.felix = felix;
  }

  /**
   * Starts Lipfield, and returns once every service is there.
   *
   * @throws java.io.UncheckedIOException if the folder {@code java.io.tmpdir} cannot be written
   */
  public static Lipfield start() {
    return new Lipfield(EmbeddedFelix.start(Map.of()));
  }

  /**
   * Starts Lipfield with the bundles and the {@code org.lipfield.selection.cfg} in a folder, and
   * watches it. A jar may be added, replaced or deleted at any time. A later one that does not
   * start is reported to the {@code java.util.logging} logger {@code fileinstall}.
   *
   * @throws InputException if the folder cannot be read, if a jar in it does not start, or if a
   *     choice in it names no provider
   */
  public static Lipfield start(Path plugins) {
    WatchedFolder folder = new WatchedFolder(plugins);
    EmbeddedFelix felix = EmbeddedFelix.start(folder.settings());
    try {
      folder.watch(felix);
      new ProviderChoices(felix.context()).confirm(plugins.resolve(Services.SELECTION + ".cfg"));
      return new Lipfield(felix);
    } catch (RuntimeException failure) {
      felix.close();
      throw failure;
    }
  }

  /**
   * Returns the best-ranked provider of a service, such as {@code DamageUpdate.class}.
   *
   * @throws IllegalArgumentException if there is none
   */
  public <T> T service(Class<T> type) {
    return find(type, Optional.empty());
  }

  /**
   * Returns the provider of a name, such as the {@code DamageLaw} "quadratic".
   *
   * @throws IllegalArgumentException if there is none. The message lists the names
   */
  public <T> T service(Class<T> type, String name) {
    return find(type, Optional.of(name));
  }

  /** Returns the names of the providers of a service, best first. */
  public List<String> names(Class<?> type) {
    return new ProviderLookup(felix.context()).names(type);
  }

  /**
   * Chooses a provider for a role, also for the solvers that are open and the runs under way.
   *
   * @param role one of those in {@link Services}, such as {@link Services#PROJECTOR}
   * @param name the provider's name, or an empty one to let the ranking decide again
   * @throws IllegalArgumentException if there is no such role or provider
   */
  public synchronized void choose(String role, String name) {
    new ProviderChoices(felix.context()).choose(role, name);
  }

  /**
   * Adds a provider of the caller's own, which need not be in a bundle. It is used only where it is
   * named or {@linkplain #choose chosen}.
   *
   * @throws IllegalArgumentException if the name is taken
   */
  public synchronized <T> Registration register(Class<T> type, String name, T provider) {
    if (name.isBlank() || names(type).contains(name)) {
      throw new IllegalArgumentException(
          "a " + type.getSimpleName() + " needs a name of its own, not \"" + name + "\"");
    }
    Map<String, Object> properties = Map.of(Services.NAME, name, Services.ONLY_BY_NAME, true);
    ServiceRegistration<T> registration =
        felix.context().registerService(type, provider, FrameworkUtil.asDictionary(properties));
    return () -> {
      try {
        registration.unregister();
      } catch (IllegalStateException goneAlready) {
        // Closing twice, or after Lipfield, does no harm.
      }
    };
  }

  /**
   * Stops every bundle and its threads, and deletes the temporary files. Afterwards the other
   * methods throw {@code IllegalStateException}, and the services that they gave can solve nothing.
   */
  @Override
  public void close() {
    felix.close();
  }

  private <T> T find(Class<T> type, Optional<String> name) {
    BundleContext context = felix.context();
    ProviderLookup lookup = new ProviderLookup(context);
    for (ServiceReference<T> reference : lookup.ranked(type)) {
      boolean wanted =
          name.map(ProviderLookup.nameOf(reference)::equals)
              .orElse(!ProviderLookup.isOnlyByName(reference));
      T service = wanted ? context.getService(reference) : null;
      if (service != null) {
        return service;
      }
    }
    throw lookup.missing(type, name.orElse(""));
  }

  /** A provider that the caller has added. */
  public interface Registration extends AutoCloseable {
    /** Removes the provider. The next best does again any work that it had under way. */
    @Override
    void close();
  }
}
