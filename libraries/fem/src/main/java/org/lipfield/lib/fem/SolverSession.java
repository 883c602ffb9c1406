package org.lipfield.lib.fem;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.lib.providers.Provider;
import org.lipfield.lib.providers.ProviderFault;
import org.lipfield.lib.providers.ProviderSelector;

/**
 * Keeps a body's {@link Substructure} with whichever linear solver is chosen. Work whose provider
 * fails or leaves is done again by the next best.
 */
final class SolverSession implements AutoCloseable {
  private final Body body;
  private final Connectivity connectivity;
  private final ProviderSelector<LinearSolver> providers;
  private @Nullable Prepared prepared;
  private double[] guess = new double[0];
  private boolean condensing;

  private record Prepared(Provider<LinearSolver> provider, Substructure structure) {}

  SolverSession(Body body, ProviderSelector<LinearSolver> providers) {
    this.body = body;
    connectivity = new Connectivity(body);
    this.providers = providers;
  }

  /** Starts a load step from a guess, and gives the providers that gave up another chance. */
  void restart(double[] guess, boolean condensing) {
    this.guess = guess;
    this.condensing = condensing;
    providers.forgive();
    if (prepared != null) {
      prepared.structure().restart(guess, condensing);
    }
  }

  /** Returns what a task returns, from a provider that stayed and did not fail. */
  <T> T call(Function<Substructure, T> task) {
    while (true) {
      Provider<LinearSolver> provider = providers.select();
      try {
        if (prepared == null || prepared.provider() != provider) {
          double[] state = prepared == null ? guess : prepared.structure().state();
          close(); // Two factors of a large body may not fit in the heap.
          prepared =
              new Prepared(
                  provider,
                  new Substructure(body, connectivity, provider.service(), state, condensing));
        }
        T result = task.apply(prepared.structure());
        if (provider.isPresent()) {
          return result;
        }
      } catch (ProviderFault fault) {
        fault.charge(providers, provider);
        close();
      }
    }
  }

  /** Returns the structure of the last call, unless it is closed. */
  Optional<Substructure> last() {
    return Optional.ofNullable(prepared).map(Prepared::structure);
  }

  /** Drops the provider of the last call; {@code what} follows its name in messages. */
  void fail(String what) {
    providers.fail(Objects.requireNonNull(prepared).provider(), what);
  }

  @Override
  public void close() {
    last().ifPresent(Substructure::close);
    prepared = null;
  }
}
