package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.Optional;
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
  /**
   * The share of the stored energy below which a Newton decrement is round-off: some hundreds of
   * times the precision of a double, since that energy is a long sum.
   */
  private static final double ROUND_OFF = 1e-13;

  /**
   * Σ r²/K of a residual is at most some tens of times the energy that it could still save, so a
   * thousand times is a fault.
   */
  private static final double RESIDUAL_MARGIN = 1e3;

  private Model model;
  private final Body body;
  private final SolverSession session;
  private final NewtonMethod newton;
  private final PotentialEnergy potential;
  private final int[] everyElement;

  private AppliedLoads loads;
  private OptionalDouble from = OptionalDouble.empty();
  private boolean predicting;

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
    body = new Body(model);
    body.bulk.keepResponses();
    loads = body.unloaded;
    session = new SolverSession(body, providers.apply(body.dofs.count()));
    newton = new NewtonMethod(body, cancelled);
    potential = new PotentialEnergy(body);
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
   * @param states the history of every term, or no numbers
   * @param from the load of the displacement, or none for a body at rest
   * @param condensing true to confine iterations to a window where that pays. The load may then not
   *     change
   * @throws IllegalArgumentException if the history is that of another model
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
    body.setHistory(states);
    this.from = from;
    predicting = !model.isHomogeneous();
    setLoad(load);
    setDamage(damage, everyElement);
    potential.reset();
    session.restart(guess, condensing);
  }

  /** Takes another load. */
  public void setLoad(double load) {
    if (loads == body.unloaded || Double.compare(load, loads.load()) != 0) {
      loads = loads.at(load);
    }
  }

  /** Returns the load. */
  public double load() {
    return loads.load();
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
   * @param tolerance the energy by which the answer may miss the minimum
   * @param rough true to stop after the first whole Newton step, as will do while damage moves
   * @throws NotConverged if Newton's method does not converge
   */
  public int[] solve(double tolerance, boolean rough) {
    return session.call(
        structure -> {
          converge(structure, tolerance, rough);
          Optional<Window> window = structure.window();
          window.ifPresentOrElse(
              open -> potential.measure(open, structure.state(), loads),
              () -> potential.measure(structure.state(), loads));
          return window.map(Window::elements).orElse(everyElement);
        });
  }

  /** Does what {@link #solve} does, for every element. */
  public int[] solveEverywhere(double tolerance) {
    return session.call(
        structure -> {
          converge(structure, tolerance);
          potential.measure(structure.extendedState(), loads);
          return everyElement;
        });
  }

  /**
   * Ends a load step: solves, and checks the residual of the whole body.
   *
   * @param scale what the answer is multiplied by, if the loads are proportional, or else 1
   * @param end the load that this gives
   * @throws NotConverged if the forces do not balance
   */
  public Fields finish(double scale, double end, double tolerance) {
    AppliedLoads ended = loads.at(end);
    return session.call(
        structure -> {
          for (double tighter : new double[] {tolerance, tolerance / RESIDUAL_MARGIN}) {
            converge(structure, tighter);
            double[] state = scaled(structure.extendedState().clone(), scale);
            Fields fields = new Fields(body, body.dofs.displacements(state, ended.imposed), ended);
            double residual =
                Residual.energy(body, state, ended, fields, structure.whole().stiffness());
            if (residual
                <= RESIDUAL_MARGIN
                    * scale
                    * scale
                    * Math.max(tolerance, ROUND_OFF * potential.stored())) {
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
          AppliedLoads loadRates = loads.rate();
          double[] rate = structure.whole().responseTo(loadRates, state, loads);
          return new LoadSensitivity(body, state, loads, rate, loadRates, reach);
        });
  }

  /** Returns each component of each node's displacement, as last solved. */
  public double[] displacement() {
    return session.call(
        structure -> body.dofs.displacements(structure.extendedState(), loads.imposed));
  }

  /** Returns what drives damage. */
  public Energies energies() {
    return potential.energies;
  }

  /** Returns the energy that the whole body stored after the last solve. */
  public double storedEnergy() {
    return potential.stored();
  }

  /** Returns that energy less the work f · u of the applied forces. */
  public double potentialEnergy() {
    return potential.total();
  }

  /** Tells whether each solve is exact, as that of a linear body by a direct solver is. */
  public boolean isExact() {
    return body.terms.nonlinear().isEmpty() && !isIterative();
  }

  /** Tells whether the linear solver last used iterates. */
  public boolean isIterative() {
    return session
        .last()
        .filter(structure -> structure.whole().cholesky().isIterative())
        .isPresent();
  }

  /** Tells whether, after {@link #solveEverywhere}, a force pulls at a part that is cut off. */
  public boolean isSevered() {
    return potential.isSevered(() -> session.last().orElseThrow().extendedState(), loads);
  }

  /** Ends the linear solver's work. */
  @Override
  public void close() {
    session.close();
  }

  private void converge(Substructure structure, double tolerance) {
    converge(structure, tolerance, false);
  }

  private void converge(Substructure structure, double tolerance, boolean rough) {
    double enough = Math.max(tolerance, ROUND_OFF * potential.stored());
    if (predicting) {
      predict(structure, enough);
    }
    if (rough) {
      newton.approach(structure, loads, enough);
    } else {
      newton.converge(structure, loads, enough);
    }
  }

  /**
   * Linearises at the last loads, since a jump of the supports alone would yield all beside them.
   */
  private void predict(Substructure structure, double tolerance) {
    AppliedLoads last = from.isPresent() ? loads.at(from.getAsDouble()) : body.unloaded;
    newton.predict(structure, last, loads, tolerance);
    predicting = false;
  }

  private static double[] scaled(double[] values, double scale) {
    Arrays.setAll(values, k -> scale * values[k]);
    return values;
  }
}
