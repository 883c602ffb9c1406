package org.lipfield.lib.providers;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lipfield.api.Services;
import org.lipfield.api.Swap;
import org.osgi.framework.Constants;

/**
 * The registered providers of one role, and the name that Config Admin gives for it. A component
 * feeds it from its bind methods. Thread-safe.
 */
public final class ProviderRegistry<T> {
  /** A configured name, or an empty one. Each change of name makes a new edition. */
  record Wish(String name, int edition) {}

  private final String role;
  private volatile List<Provider<T>> ranked = List.of();
  private volatile Wish wish = new Wish("", 0);
  private long arrivals;

  /** Creates an empty registry for a role, which is also its key in the configuration. */
  public ProviderRegistry(String role) {
    this.role = role;
  }

  /** Adds a service with its service properties. */
  public synchronized void add(T service, Map<String, ?> properties) {
    ranked =
        Stream.concat(ranked.stream(), Stream.of(new Provider<>(service, properties, arrivals++)))
            .sorted(
                Comparator.<Provider<T>>comparingLong(p -> -(long) p.ranking())
                    .thenComparingLong(Provider::id))
            .toList();
  }

  /**
   * Removes a service. A solve that is using it will be done again. One object may be registered
   * under several names, so a {@code service.id} among the properties says which has left.
   */
  public synchronized void remove(T service, Map<String, ?> properties) {
    Object id = properties.get(Constants.SERVICE_ID);
    ranked.stream()
        .filter(p -> p.service() == service && (id == null || id.equals(p.id())))
        .forEach(Provider::withdraw);
    ranked = ranked.stream().filter(Provider::isPresent).toList();
  }

  /** Takes this role's name from the {@link Services#SELECTION} configuration. */
  public synchronized void configure(Map<String, ?> configuration) {
    configure(configuration, role);
  }

  /** Takes the name under a key of the configuration, or else the one under this role. */
  public synchronized void configure(Map<String, ?> configuration, String key) {
    String name = Objects.toString(configuration.get(key), "").strip();
    if (name.isEmpty()) {
      name = Objects.toString(configuration.get(role), "").strip();
    }
    if (!name.equals(wish.name())) {
      wish = new Wish(name, wish.edition() + 1);
    }
  }

  /** Returns the providers, best first. */
  public List<Provider<T>> ranked() {
    return ranked;
  }

  /** Returns the providers' names, best first. */
  public List<String> names() {
    return ranked.stream().map(Provider::name).distinct().toList();
  }

  /** Returns the best provider of a name. */
  public Optional<Provider<T>> named(String name) {
    return ranked.stream().filter(p -> p.name().equals(name)).findFirst();
  }

  /**
   * Starts one analysis's choice of provider.
   *
   * @param preferred the name that the case or the host gives
   * @param listener told when the choice changes
   */
  public ProviderSelector<T> selector(Optional<String> preferred, Consumer<Swap> listener) {
    return selector(preferred, listener, service -> Fitness.ORDINARY);
  }

  /** Starts a choice for work that suits some providers better than others. */
  public ProviderSelector<T> selector(
      Optional<String> preferred, Consumer<Swap> listener, Function<T, Fitness> fitness) {
    return new ProviderSelector<>(this, preferred, listener, fitness);
  }

  String role() {
    return role;
  }

  Wish wish() {
    return wish;
  }
}
