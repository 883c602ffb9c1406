package org.lipfield.lib.providers;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.SolveException;
import org.lipfield.api.Swap;

/**
 * Which provider one analysis uses for a role: the one last asked for by name, or else the
 * best-ranked that has not failed. One thread uses it at a time.
 */
public final class ProviderSelector<T> {
  /** The times in a row that a provider may be passed over before it is dropped. */
  private static final int MOST_STRIKES = 3;

  private final ProviderRegistry<T> registry;
  private final Optional<String> preferred;
  private final int firstEdition;
  private final Consumer<Swap> listener;

  /** Why each provider was dropped, by service id, so that no class loader is held. */
  private final Map<Long, String> failures = new LinkedHashMap<>();

  private final Map<Long, String> passedOver = new LinkedHashMap<>();
  private final Map<Long, Integer> strikes = new HashMap<>();
  private @Nullable Provider<T> current;

  ProviderSelector(
      ProviderRegistry<T> registry, Optional<String> preferred, Consumer<Swap> listener) {
    this.registry = registry;
    this.preferred = preferred;
    this.firstEdition = registry.wish().edition();
    this.listener = listener;
  }

  /** Returns the name last asked for, or an empty one. */
  public String wanted() {
    ProviderRegistry.Wish wish = registry.wish();
    return wish.edition() == firstEdition ? preferred.orElse(wish.name()) : wish.name();
  }

  /**
   * Returns the provider to use now, and reports a swap if it is another than before.
   *
   * @throws SolveException if none is left
   */
  public Provider<T> select() {
    String wanted = wanted();
    Provider<T> best = null;
    for (Provider<T> candidate : registry.ranked()) {
      boolean usable =
          !failures.containsKey(candidate.id()) && !passedOver.containsKey(candidate.id());
      if (usable
          && (best == null || (candidate.name().equals(wanted) && !best.name().equals(wanted)))) {
        best = candidate;
      }
    }
    if (best == null) {
      String why =
          Stream.concat(failures.values().stream(), passedOver.values().stream())
              .collect(Collectors.joining("; "));
      throw new SolveException(
          "no "
              + registry.role()
              + " provider is left"
              + (why.isEmpty() ? "" : " (" + why + ")")
              + ". Install a bundle that provides one.");
    }
    if (best != current) {
      Swap swap =
          new Swap(
              registry.role(),
              current == null ? "" : current.name(),
              best.name(),
              reason(best, wanted));
      current = best;
      listener.accept(swap);
    }
    return best;
  }

  /** Drops a provider until it is registered anew; {@code what} follows its name in messages. */
  public void fail(Provider<T> provider, String what) {
    failures.put(provider.id(), provider.name() + " " + what);
  }

  /** Drops a provider until {@link #forgive} is called. */
  public void passOver(Provider<T> provider, String what) {
    passedOver.put(provider.id(), provider.name() + " " + what);
  }

  /** Gives those that were passed over another chance, unless another keeps doing their work. */
  public void forgive() {
    strikes.keySet().retainAll(passedOver.keySet());
    if (current != null && !passedOver.containsKey(current.id())) {
      passedOver.forEach(
          (id, why) -> {
            if (strikes.merge(id, 1, Integer::sum) == MOST_STRIKES) {
              failures.put(id, why);
            }
          });
    }
    passedOver.clear();
  }

  private String reason(Provider<T> next, String wanted) {
    if (current != null && !current.isPresent()) {
      return current.name()
          + (next.name().equals(current.name()) ? " was updated" : " was removed");
    }
    String failure =
        current == null ? null : failures.getOrDefault(current.id(), passedOver.get(current.id()));
    if (failure != null) {
      return failure;
    } else if (next.name().equals(wanted)) {
      return wanted + " was chosen by name";
    }
    return (wanted.isEmpty() ? "" : wanted + " is not available, and ")
        + next.name()
        + " ranks highest";
  }
}
