package org.lipfield.lib.providers;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.SolveException;
import org.lipfield.api.Swap;

/**
 * Which provider one analysis uses for a role: the one last asked for by name, or else the
 * best-ranked of the fittest that have not failed. One thread uses it at a time.
 */
public final class ProviderSelector<T> {
  private static final String NAMED_REASON = " was chosen by name";
  private static final String UNFIT_REASON = " cannot do this work, and ";

  /** The times in a row that a provider may be passed over before it is dropped. */
  private static final int MOST_STRIKES = 3;

  private final ProviderRegistry<T> registry;
  private final Optional<String> preferred;
  private final int firstEdition;
  private final Consumer<Swap> listener;
  private final Function<T, Fitness> fitness;

  /** Why each provider was dropped, by service id, so that no class loader is held. */
  private final Map<Long, String> failures = new LinkedHashMap<>();

  private final Map<Long, String> passedOver = new LinkedHashMap<>();
  private final Map<Long, Integer> strikes = new HashMap<>();
  private @Nullable Provider<T> current;

  ProviderSelector(
      ProviderRegistry<T> registry,
      Optional<String> preferred,
      Consumer<Swap> listener,
      Function<T, Fitness> fitness) {
    this.fitness = fitness;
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
    int bestScore = 0;
    for (Provider<T> candidate : registry.ranked()) {
      int score = score(candidate, wanted);
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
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

  /** Returns the provider last selected, if any. */
  public Optional<Provider<T>> current() {
    return Optional.ofNullable(current);
  }

  /** Returns 0 for a provider that may not be used. */
  private int score(Provider<T> candidate, String wanted) {
    if (failures.containsKey(candidate.id()) || passedOver.containsKey(candidate.id())) {
      return 0;
    }
    Fitness fit = fitness.apply(candidate.service());
    if (fit != Fitness.UNFIT && candidate.name().equals(wanted)) {
      return Integer.MAX_VALUE;
    }
    return candidate.isOnlyByName() ? 0 : fit.score;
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
      return wanted + NAMED_REASON;
    }
    boolean unfit =
        registry.named(wanted).filter(p -> fitness.apply(p.service()) == Fitness.UNFIT).isPresent();
    String missed = unfit ? UNFIT_REASON : " is not available, and ";
    return (wanted.isEmpty() ? "" : wanted + missed)
        + next.name()
        + (fitness.apply(next.service()) == Fitness.BEST
            ? " suits this problem best"
            : " ranks highest");
  }

  /** Tells whether a selector chose the provider that was asked for. */
  public static boolean isByName(Swap swap) {
    return swap.reason().endsWith(NAMED_REASON);
  }

  /**
   * Tells whether a selector made a choice because the provider that was asked for is unfit. A swap
   * crosses the API with nothing but words for its reason.
   */
  public static boolean passesOverUnfit(Swap swap) {
    return swap.reason().contains(UNFIT_REASON);
  }
}
