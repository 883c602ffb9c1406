package org.lipfield.api.damage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.lipfield.api.Services;
import org.lipfield.api.Swap;

/** The length l, and how a {@link DamageSolver} works. Immutable: each setter returns a copy. */
public final class DamageOptions {
  private final IntToDoubleFunction length;
  private final boolean onEdges;
  private final Map<String, String> providers;
  private final Consumer<Swap> swapListener;
  private final BooleanSupplier cancellation;

  private DamageOptions(
      IntToDoubleFunction length,
      boolean onEdges,
      Map<String, String> providers,
      Consumer<Swap> swapListener,
      BooleanSupplier cancellation) {
    this.length = length;
    this.onEdges = onEdges;
    this.providers = providers;
    this.swapListener = swapListener;
    this.cancellation = cancellation;
  }

  /** Returns the defaults for a body with one regularising length l. */
  public static DamageOptions ofLength(double length) {
    return ofLengths(vertex -> length);
  }

  /** Returns the defaults for a length that varies by vertex. A simplex takes its smallest. */
  public static DamageOptions ofLengths(IntToDoubleFunction length) {
    return new DamageOptions(length, false, Map.of(), swap -> {}, () -> false);
  }

  /** Replaces the length, and keeps the rest. */
  public DamageOptions withLengths(IntToDoubleFunction length) {
    return new DamageOptions(length, onEdges, providers, swapListener, cancellation);
  }

  /** Bounds the slope along each edge in place of the gradient on each simplex. */
  public DamageOptions withEdgeConstraints() {
    return new DamageOptions(length, true, providers, swapListener, cancellation);
  }

  /**
   * Prefers a provider. While it is absent or has failed, the best-ranked one stands in.
   *
   * @param role {@link Services#PROJECTOR}, {@link Services#PRUNER} or {@link Services#LINEAR}
   */
  public DamageOptions withProvider(String role, String name) {
    if (!List.of(Services.PROJECTOR, Services.PRUNER, Services.LINEAR).contains(role)) {
      throw new IllegalArgumentException(
          "the role must be projector, pruner or linear, not " + role);
    }
    Map<String, String> more = new HashMap<>(providers);
    more.put(role, name);
    return new DamageOptions(length, onEdges, Map.copyOf(more), swapListener, cancellation);
  }

  /** Reports each provider that takes up a role, on the thread that called the solver. */
  public DamageOptions withSwapListener(Consumer<Swap> listener) {
    return new DamageOptions(length, onEdges, providers, listener, cancellation);
  }

  /** Cancels a call once {@code cancelled}, which is polled from any thread, returns true. */
  public DamageOptions withCancellation(BooleanSupplier cancelled) {
    return new DamageOptions(length, onEdges, providers, swapListener, cancelled);
  }

  /** Returns l at a vertex. */
  public double length(int vertex) {
    return length.applyAsDouble(vertex);
  }

  /** Tells whether the slope is bounded along edges only. */
  public boolean edgeConstraints() {
    return onEdges;
  }

  /** Returns the name of the provider preferred for a role. */
  public Optional<String> provider(String role) {
    return Optional.ofNullable(providers.get(role));
  }

  /** Returns who is told of swaps. */
  public Consumer<Swap> swapListener() {
    return swapListener;
  }

  /** Returns what is polled for cancellation. */
  public BooleanSupplier cancellation() {
    return cancellation;
  }
}
