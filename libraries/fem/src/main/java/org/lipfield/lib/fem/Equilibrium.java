package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.providers.Provider;
import org.lipfield.lib.providers.ProviderFault;
import org.lipfield.lib.providers.ProviderSelector;

/**
 * Minimises the potential energy at fixed damage and a load of 1, by Newton's method, which is one
 * solve when β = 1. Work whose provider fails or leaves is done again by the next best.
 */
public final class Equilibrium {
  private static final int MAX_STEPS = 500;

  /** The share of the stored energy below which a Newton decrement is round-off. */
  private static final double ROUND_OFF = 1e-13;

  private Model model;
  private final ProviderSelector<LinearSolver> providers;
  private final BooleanSupplier cancelled;
  private final boolean condensing;
  private final Body body;
  private final Energies energies;
  private final int[] everyElement;
  private final int[] loaded;
  private final BitSet changed = new BitSet();

  private @Nullable Prepared prepared;
  private double[] guess = new double[0];

  /** The window for which {@link #storedOutside} was measured. */
  private @Nullable Window measured;

  private double storedOutside;
  private double stored;
  private double work;

  private record Prepared(Provider<LinearSolver> provider, Substructure structure) {}

  /**
   * Prepares a model; if {@code condensing}, iterations are confined to a window where that pays.
   */
  public Equilibrium(
      Model model,
      ProviderSelector<LinearSolver> providers,
      boolean condensing,
      BooleanSupplier cancelled) {
    this.model = model;
    this.providers = providers;
    this.condensing = condensing;
    this.cancelled = cancelled;
    body = new Body(model);
    energies = new Energies(body);
    everyElement = IntStream.range(0, body.elementCount()).toArray();
    loaded =
        IntStream.range(0, body.kinematics.count())
            .filter(u -> body.kinematics.force(u) != 0)
            .toArray();
  }

  /** Replaces the materials, before a {@link #start}. */
  public void setMaterials(Materials materials) {
    model = model.with(materials);
    body.setMaterials(materials);
    changed.set(0, body.elementCount());
  }

  /**
   * Starts a load step. Its results depend on these arguments alone.
   *
   * @param displacement a guess, which is admissible at {@code load}
   * @param direction the sign of the load to come
   */
  public void start(double[] displacement, double load, double[] damage, double direction) {
    guess = body.kinematics.unknownsOf(displacement);
    Arrays.setAll(guess, unknown -> load == 0 ? 0 : guess[unknown] / load);
    body.setDirection(direction);
    setDamage(damage, everyElement);
    stored = 0;
    providers.forgive();
    if (prepared != null) {
      prepared.structure().restart(guess, condensing);
    }
  }

  /** Takes the damage of some elements. */
  public void setDamage(double[] damage, int[] elements) {
    for (int element : elements) {
      if (body.setDamage(element, damage[element])) {
        changed.set(element);
      }
    }
  }

  /**
   * Solves, and returns the elements whose {@link #energies} are up to date: a window's, or all.
   *
   * @param slack the energy by which the answer may miss the minimum
   * @throws NotConverged if Newton's method does not converge
   */
  public int[] solve(double slack) {
    return withProvider(
        structure -> {
          converge(structure, slack);
          return structure
              .window()
              .map(window -> measure(window, structure.state()))
              .orElseGet(() -> measure(structure.state()));
        });
  }

  /** Does what {@link #solve} does, for every element. */
  public int[] solveEverywhere(double slack) {
    return withProvider(
        structure -> {
          converge(structure, slack);
          return measure(structure.extendedState());
        });
  }

  /** Solves, and returns the fields at a load in the direction given to {@link #start}. */
  public Fields fields(double load, double slack) {
    return withProvider(
        structure -> {
          converge(structure, slack);
          return new Fields(body, model, structure.extendedState(), load);
        });
  }

  /** Returns what drives damage. */
  public Energies energies() {
    return energies;
  }

  /** Returns the energy that the whole body stored after the last solve. */
  public double storedEnergy() {
    return stored;
  }

  /** Returns that energy less the work of the applied forces. */
  public double potentialEnergy() {
    return stored - work;
  }

  /** Tells whether every element is linear, so that each solve is exact. */
  public boolean isLinear() {
    return body.nonlinear().isEmpty();
  }

  /** Tells whether any force is applied. */
  public boolean hasForces() {
    return loaded.length > 0;
  }

  private void converge(Substructure structure, double slack) {
    for (int step = 0; step < MAX_STEPS; step++) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException("the run was cancelled");
      }
      changed.or(body.nonlinear());
      double decrement = structure.step(changed);
      changed.clear();
      if (decrement <= Math.max(slack, ROUND_OFF * stored)) {
        return;
      }
    }
    throw new NotConverged("equilibrium was not found in " + MAX_STEPS + " Newton steps");
  }

  private int[] measure(double[] state) {
    stored = energies.measure(everyElement, state);
    work = workOfForces(state);
    return everyElement;
  }

  private int[] measure(Window window, double[] state) {
    if (window != measured) {
      storedOutside =
          energies.measure(everyElement, state) - energies.measure(window.touched(), state);
      measured = window;
    }
    stored =
        storedOutside
            + energies.measure(window.touched(), state)
            + window.surroundings().energy(state);
    work = workOfForces(state);
    return window.elements();
  }

  private double workOfForces(double[] state) {
    double sum = 0;
    for (int unknown : loaded) {
      sum += body.kinematics.force(unknown) * state[unknown];
    }
    return sum;
  }

  private <T> T withProvider(Function<Substructure, T> task) {
    while (true) {
      Provider<LinearSolver> provider = providers.select();
      try {
        if (prepared == null || prepared.provider() != provider) {
          double[] state = prepared == null ? guess : prepared.structure().state();
          prepared = null; // Two factors of a large body may not fit in the heap.
          measured = null;
          prepared =
              new Prepared(provider, new Substructure(body, provider.service(), state, condensing));
        }
        T result = task.apply(prepared.structure());
        if (provider.isPresent()) {
          return result;
        }
      } catch (ProviderFault fault) {
        fault.charge(providers, provider);
        prepared = null;
      }
    }
  }
}
