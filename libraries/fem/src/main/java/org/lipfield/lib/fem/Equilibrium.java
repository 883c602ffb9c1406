package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.providers.Provider;
import org.lipfield.lib.providers.ProviderFault;
import org.lipfield.lib.providers.ProviderSelector;

/**
 * Solves f_int(u, d) = f_ext(load) at fixed damage, by Newton's method on the potential energy,
 * which is one solve for a linear body. Energies are for each unit of thickness. Work whose
 * provider fails or leaves is done again by the next best.
 */
public final class Equilibrium implements AutoCloseable {
  private static final int MAX_STEPS = 500;

  /** The share of the stored energy below which a Newton decrement is round-off. */
  private static final double ROUND_OFF = 1e-13;

  /** Σ r²/K of a residual is at most some tens of times the energy that it could still save. */
  private static final double RESIDUAL_MARGIN = 1e3;

  /** After so many Newton steps, what is left may be the round-off of a body with no stress. */
  private static final int SUSPECT = 3;

  private Model model;
  private final double thickness;
  private final ProviderSelector<LinearSolver> providers;
  private final BooleanSupplier cancelled;
  private boolean condensing;
  private final Body body;
  private final Connectivity connectivity;
  private final Tangents tangents;
  private final Energies energies;
  private final int[] everyElement;
  private final BitSet changed = new BitSet();
  private @Nullable Prepared prepared;
  private double[] guess = new double[0];
  private double load;
  private OptionalDouble from = OptionalDouble.empty();
  private boolean predicting;

  /** The window for which {@link #storedOutside} was measured. */
  private @Nullable Window measured;

  private double storedOutside;
  private double stored;
  private double work;

  private record Prepared(Provider<LinearSolver> provider, Substructure structure) {}

  /**
   * Prepares a model.
   *
   * @param providers gives the choice of linear solver for a number of unknowns
   */
  public Equilibrium(
      Model model,
      IntFunction<ProviderSelector<LinearSolver>> providers,
      BooleanSupplier cancelled) {
    this.model = model;
    thickness = model.thickness();

    this.cancelled = cancelled;
    body = new Body(model);
    this.providers = providers.apply(body.dofs.count());
    connectivity = new Connectivity(body);
    tangents = new Tangents(body);
    energies = new Energies(body);
    everyElement = IntStream.range(0, body.elementCount()).toArray();
  }

  /** Replaces the materials, before a {@link #start}. */
  public void setMaterials(Materials materials) {
    model = model.with(materials);
    body.setMaterials(materials);
    close();
    changed.set(0, body.elementCount());
  }

  /**
   * Starts a load step. Its results depend on these arguments alone.
   *
   * @param states the history of each integration point, or no numbers
   * @param from the load of the displacement, or none for a body at rest
   * @param condensing true to confine iterations to a window where that pays. The load may then not
   *     change
   */
  public void start(
      double[] displacement,
      double[] damage,
      double[] states,
      OptionalDouble from,
      double load,
      boolean condensing) {
    this.condensing = condensing;
    boolean scales = model.isScalable() && from.orElse(0) != 0;
    guess = scaled(body.dofs.unknownsOf(displacement), scales ? load / from.getAsDouble() : 1);
    body.states.set(states);
    this.from = from;
    predicting = !model.materials().areHomogeneous();
    setLoad(load);
    setDamage(damage, everyElement);
    stored = 0;
    providers.forgive();
    if (prepared != null) {
      prepared.structure().restart(guess, condensing);
    }
  }

  /** Takes another load. */
  public void setLoad(double load) {
    this.load = load;
    body.loads.moveTo(load);
  }

  /** Returns the load. */
  public double load() {
    return load;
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
   * @param rough true to stop after one Newton step, as will do while damage moves
   * @throws NotConverged if Newton's method does not converge
   */
  public int[] solve(double slack, boolean rough) {
    return withProvider(
        structure -> {
          converge(structure, slack, rough);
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

  /**
   * Ends a load step: solves, and checks the residual of the whole body.
   *
   * @param scale what the answer is multiplied by, if the loads are proportional, or else 1
   * @param end the load that this gives
   * @throws NotConverged if the forces do not balance
   */
  public Fields finish(double scale, double end, double slack) {
    double solved = load;
    return withProvider(
        structure -> {
          for (double tighter : new double[] {slack, slack / RESIDUAL_MARGIN}) {
            converge(structure, tighter);
            double[] state = scaled(structure.extendedState().clone(), scale);
            setLoad(end);
            Fields fields =
                new Fields(body, thickness, body.dofs.displacements(state, body.loads.imposed));
            double residual =
                Residual.energy(body, state, fields, thickness, structure.whole().stiffness());
            setLoad(solved);
            if (residual <= RESIDUAL_MARGIN * scale * scale * Math.max(slack, ROUND_OFF * stored)) {
              return fields;
            }
          }
          if (structure.window().isPresent()) {
            providers.fail(providers.select(), "condensed to a wrong matrix");
          }
          throw new NotConverged("the forces on the body do not balance");
        });
  }

  /** Returns how the last solution changes with the load, as measured so far to each side. */
  public LoadSensitivity sensitivity(double reach) {
    return withProvider(
        structure -> {
          double[] state = structure.state();
          if (structure.whole().solution().length == 0) {
            converge(structure, 0); // A provider that has just arrived has no factor yet.
          }
          double[] rate = structure.whole().responseTo(body.loads.rate(), state);
          return new LoadSensitivity(body, state, rate, load, reach);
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

  /** Returns that energy less the work f · u of the applied forces. */
  public double potentialEnergy() {
    return stored - work;
  }

  /** Tells whether each solve is exact, as that of a linear body by a direct solver is. */
  public boolean isExact() {
    return body.nonlinear().isEmpty() && !isIterative();
  }

  /** Tells whether the linear solver last used iterates. */
  public boolean isIterative() {
    return prepared != null && prepared.structure().whole().cholesky().isIterative();
  }

  /** Tells whether, after {@link #solveEverywhere}, a force pulls at a piece that is cut off. */
  public boolean isSevered() {
    return work > 0
        && energies.storedInCracks() > work / 10
        && body.outrunsItsSupports(Objects.requireNonNull(prepared).structure().extendedState());
  }

  /** Ends the linear solver's work. */
  @Override
  public void close() {
    if (prepared != null) {
      prepared.structure().close();
      prepared = null;
    }
    measured = null;
  }

  private void converge(Substructure structure, double slack) {
    converge(structure, slack, false);
  }

  private void converge(Substructure structure, double slack, boolean rough) {
    double enough = Math.max(slack, ROUND_OFF * stored);
    if (predicting) {
      predict(structure, enough);
    }
    for (int step = 0; step < MAX_STEPS; step++) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException("the run was cancelled");
      }
      tangents.addChanged(structure.state(), changed);
      double decrement = structure.step(changed, enough);
      changed.clear();
      if (decrement <= enough
          || rough
          || (step >= SUSPECT
              && decrement
                  <= Residual.roundOff(structure.state(), structure.whole().stiffness()))) {
        return;
      }
    }
    throw new NotConverged("equilibrium was not found in " + MAX_STEPS + " Newton steps");
  }

  /**
   * Linearises at the last loads, since a jump of the supports alone would yield all beside them.
   */
  private void predict(Substructure structure, double slack) {
    from.ifPresentOrElse(body.loads::moveTo, body.loads::release);
    try {
      tangents.addChanged(structure.state(), changed);
      structure.predict(changed, body.loads.at(load), slack);
      changed.clear();
      predicting = false;
    } finally {
      body.loads.moveTo(load);
    }
  }

  private int[] measure(double[] state) {
    stored = energies.measure(everyElement, state);
    work = body.workOf(body.loads, state);
    return everyElement;
  }

  private int[] measure(Window window, double[] state) {
    if (window != measured) {
      storedOutside =
          energies.measure(everyElement, state) - energies.measure(window.touched(), state);
      measured = window;
    }
    stored =
        storedOutside + energies.measure(window.touched(), state) + window.outside().energy(state);
    work = body.workOf(body.loads, state);
    return window.elements();
  }

  private static double[] scaled(double[] values, double scale) {
    Arrays.setAll(values, k -> scale * values[k]);
    return values;
  }

  private <T> T withProvider(Function<Substructure, T> task) {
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
}
