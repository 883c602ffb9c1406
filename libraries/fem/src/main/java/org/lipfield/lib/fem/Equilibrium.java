package org.lipfield.lib.fem;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.providers.ProviderSelector;

/**
 * Solves f_int(u, d) = f_ext(load) at fixed damage, by Newton's method on the potential energy,
 * which is one solve for a linear body. Energies are for each unit of thickness.
 */
public final class Equilibrium implements AutoCloseable {

  /** The share of the stored energy below which a Newton decrement is round-off. */
  private static final double ROUND_OFF = 1e-13;

  /** Σ r²/K of a residual is at most some tens of times the energy that it could still save. */
  private static final double RESIDUAL_MARGIN = 1e3;

  private Model model;
  private final double thickness;
  private final Body body;
  private final SolverSession session;
  private final NewtonMethod newton;

  private final Energies energies;
  private final int[] everyElement;

  private double load;
  private OptionalDouble from = OptionalDouble.empty();
  private boolean predicting;

  /** The window for which {@link #storedOutside} was measured. It may not keep a provider alive. */
  private WeakReference<Window> measured = new WeakReference<>(null);

  private double storedOutside;
  private double stored;
  private double work;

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

    body = new Body(model);
    session = new SolverSession(body, providers.apply(body.dofs.count()));
    newton = new NewtonMethod(body, cancelled);
    energies = new Energies(body);
    everyElement = IntStream.range(0, body.elementCount()).toArray();
  }

  /** Replaces the materials, before a {@link #start}. */
  public void setMaterials(Materials materials) {
    model = model.with(materials);
    body.setMaterials(materials);
    close();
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

    boolean scales = model.isScalable() && from.orElse(0) != 0;
    double[] guess =
        scaled(body.dofs.unknownsOf(displacement), scales ? load / from.getAsDouble() : 1);
    body.states.set(states);
    this.from = from;
    predicting = !model.materials().areHomogeneous();
    setLoad(load);
    setDamage(damage, everyElement);
    stored = 0;
    session.restart(guess, condensing);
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
        newton.invalidate(element);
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
    return session.call(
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
    return session.call(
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
    return session.call(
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
            session.fail("condensed to a wrong matrix");
          }
          throw new NotConverged("the forces on the body do not balance");
        });
  }

  /** Returns how the last solution changes with the load, as measured so far to each side. */
  public LoadSensitivity sensitivity(double reach) {
    return session.call(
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
    return session
        .last()
        .filter(structure -> structure.whole().cholesky().isIterative())
        .isPresent();
  }

  /** Tells whether, after {@link #solveEverywhere}, a force pulls at a piece that is cut off. */
  public boolean isSevered() {
    return work > 0
        && energies.storedInCracks() > work / 10
        && body.outrunsItsSupports(session.last().orElseThrow().extendedState());
  }

  /** Ends the linear solver's work. */
  @Override
  public void close() {
    session.close();
  }

  private void converge(Substructure structure, double slack) {
    converge(structure, slack, false);
  }

  private void converge(Substructure structure, double slack, boolean rough) {
    double enough = Math.max(slack, ROUND_OFF * stored);
    if (predicting) {
      predict(structure, enough);
    }
    if (rough) {
      newton.step(structure, enough);
    } else {
      newton.converge(structure, enough);
    }
  }

  /**
   * Linearises at the last loads, since a jump of the supports alone would yield all beside them.
   */
  private void predict(Substructure structure, double slack) {
    from.ifPresentOrElse(body.loads::moveTo, body.loads::release);
    try {
      newton.predict(structure, body.loads.at(load), slack);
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
    if (window != measured.get()) {
      storedOutside =
          energies.measure(everyElement, state) - energies.measure(window.touched(), state);
      measured = new WeakReference<>(window);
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
}
