package org.lipfield.simulation.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.Services;
import org.lipfield.api.Swap;
import org.lipfield.api.simulation.Monitor;
import org.lipfield.lib.analysis.Observer;
import org.lipfield.lib.diagnostics.UnfitProjector;
import org.lipfield.simulation.checkpoint.Checkpoint;
import org.lipfield.simulation.checkpoint.Notes;

/** Records a run's providers, swaps and warnings, and tells its monitor of them. */
final class RunLog implements Observer {
  private final Monitor monitor;
  private final int steps;
  private final BooleanSupplier stopped;
  private final Map<String, String> providers;
  private final Map<Integer, List<Swap>> swaps = new TreeMap<>();
  private final Set<String> warnings;
  private int step;

  /** The linear solvers that have been reported since this log was opened. */
  private final Set<String> linearSolvers = new HashSet<>();

  /** An update of the linear solver that has been reported only once. */
  private @Nullable Swap awaitingRepeat;

  /** Goes on from a checkpoint; {@code stopped} cancels the run, as the monitor may. */
  RunLog(Checkpoint start, Monitor monitor, int steps, BooleanSupplier stopped) {
    this.monitor = monitor;
    this.steps = steps;
    this.stopped = stopped;
    providers = new HashMap<>(start.notes().providers());
    start.notes().swaps().forEach((number, during) -> swaps.put(number, new ArrayList<>(during)));
    warnings = new LinkedHashSet<>(start.notes().warnings());
    step = start.state().step() + 1;
  }

  /**
   * A step begins.
   *
   * @throws CancellationException if the run is cancelled
   */
  void begin(int number) {
    step = number;
    requireRunning();
  }

  /** Throws {@link CancellationException} if the run is cancelled. */
  void requireRunning() {
    if (cancelled()) {
      throw new CancellationException();
    }
  }

  int step() {
    return step;
  }

  Optional<String> provider(String role) {
    return Optional.ofNullable(providers.get(role));
  }

  Notes notes() {
    return new Notes(providers, swaps, List.copyOf(warnings));
  }

  @Override
  public void iterated(int iteration, double change) {
    monitor.iterated(step, steps, iteration, change);
  }

  @Override
  public void swapped(Swap swap) {
    if (swap.role().equals(Services.LINEAR) && isRepeat(swap)) {
      return;
    }
    String last = providers.put(swap.role(), swap.to());
    if (!swap.from().isEmpty()) {
      log(swap);
    } else if (last != null && !last.equals(swap.to())) {
      // A new solver, as after a resume, does not know who had the role before it.
      log(new Swap(swap.role(), last, swap.to(), swap.reason()));
    } else {
      UnfitProjector.warning(swap).ifPresent(this::warn);
    }
  }

  /**
   * Equilibrium and the damage update each choose a linear solver, and each finds a fault for
   * itself and in its own words. The later one retraces swaps from solvers that no longer have the
   * role.
   */
  private boolean isRepeat(Swap swap) {
    boolean known = !linearSolvers.add(swap.to());
    if (!swap.from().equals(providers.get(Services.LINEAR))) {
      return known;
    }
    boolean repeat = swap.equals(awaitingRepeat);
    awaitingRepeat = !repeat && swap.from().equals(swap.to()) ? swap : null;
    return repeat;
  }

  /** Records a swap that does not change who has the role, as that of a region's own law. */
  void log(Swap swap) {
    swaps.computeIfAbsent(step, number -> new ArrayList<>()).add(swap);
    monitor.warn(
        "step %s: the %s provider is now %s in place of %s, since %s"
            .formatted(step, swap.role(), swap.to(), swap.from(), swap.reason()));
  }

  @Override
  public void warn(String message) {
    if (warnings.add(message)) {
      monitor.warn(message);
    }
  }

  @Override
  public boolean cancelled() {
    return stopped.getAsBoolean() || monitor.cancelled();
  }
}
