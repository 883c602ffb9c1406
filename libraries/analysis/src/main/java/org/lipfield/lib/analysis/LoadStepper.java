package org.lipfield.lib.analysis;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.lipfield.api.Services;
import org.lipfield.api.SolveException;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.lib.fem.Equilibrium;
import org.lipfield.lib.fem.NotConverged;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.model.SolverSettings;
import org.lipfield.lib.providers.ProviderRegistry;
import org.lipfield.lib.providers.ProviderSelector;

/** Leads a model from one load step to the next, and cuts a step that does not converge. */
public final class LoadStepper {
  /** The share of its peak force below which a body has failed. */
  private static final double FAILED = 0.01;

  /** The most that the load grows in a step past the peak, so that the curve's tail is resolved. */
  private static final double TAIL_GROWTH = 1.1;

  /** The least first load, as a share of the limit, for a law that damages from the start. */
  private static final double LEAST_LOAD = 1e-9;

  private Model model;
  private final Loading loading;
  private final SolverSettings settings;
  private final DamageSolver solver;
  private final Observer observer;
  private final Equilibrium equilibrium;
  private final Timings timings = new Timings();
  private StaggeredIteration passes;
  private StaggeredScheme staggered;

  /** Prepares a model. Parallel work goes to the fork-join pool of whoever calls {@link #next}. */
  public LoadStepper(
      Model model,
      Loading loading,
      SolverSettings settings,
      DamageUpdate update,
      ProviderRegistry<LinearSolver> linearSolvers,
      Observer observer) {
    this.model = model;
    this.loading = loading;
    this.settings = settings;
    DamageOptions options = settings.options(element -> model.slopeLengths()[element]);
    solver =
        update.open(
            model.lipMesh(),
            options.withSwapListener(observer::swapped).withCancellation(observer::cancelled));
    this.observer = observer;
    ProviderSelector<LinearSolver> linear =
        linearSolvers.selector(
            Optional.ofNullable(settings.providers().get(Services.LINEAR)), observer::swapped);
    equilibrium = new Equilibrium(model, linear, settings.accelerated(), observer::cancelled);
    passes = passes();
    staggered = new StaggeredScheme(passes, settings, observer);
  }

  /** Replaces the materials, by others with the same lengths, from the next step on. */
  public void setMaterials(Materials materials) {
    model = model.with(materials);
    equilibrium.setMaterials(materials);
    passes = passes();
  }

  /**
   * Returns the step after a state, on which alone it depends, or nothing if the loading is over.
   *
   * @throws SolveException if the step fails however it is cut, or no provider is left
   * @throws CancellationException if the observer cancels it
   */
  public Optional<Solution> next(State state) {
    if (state.step() >= loading.steps()) {
      return Optional.empty();
    }
    staggered = new StaggeredScheme(passes, settings, observer);
    try {
      return loading instanceof Loading.Dissipation dissipation
          ? dissipate(state, dissipation)
          : Optional.of(
              reach(state, ((Loading.Program) loading).loads()[state.step()], state.step() + 1, 0));
    } catch (NotConverged e) {
      throw new SolveException(
          e.getMessage()
              + ", with the step halved "
              + settings.maxCuts()
              + " times. Raise solver.max_iterations or solver.tolerance, or take smaller steps"
              + (loading instanceof Loading.Program
                  ? ", or start anew with loading.control = \"dissipation\" and --overwrite to follow a snap-back."
                  : "."));
    } catch (Collapse e) {
      throw new SolveException(
          "the body breaks under the applied forces, so there is no equilibrium at this load. Follow it past its peak with loading.control = \"dissipation\", or impose a displacement; either needs --overwrite.");
    }
  }

  /** Returns the time spent in each phase so far. */
  public Map<String, Duration> timings() {
    return timings.spent();
  }

  private Solution reach(State from, double load, int step, int cuts) {
    try {
      passes.start(from, load);
      return staggered.converge(Control.at(load), step, 0);
    } catch (NotConverged e) {
      cut(e, cuts, step);
      State halfway = reach(from, (from.load() + load) / 2, step, cuts + 1).state();
      return reach(halfway, load, step, cuts + 1);
    }
  }

  private Optional<Solution> dissipate(State from, Loading.Dissipation program) {
    double limit = program.limit();
    if (from.step() == 0) {
      passes.start(from, limit);
      double share = Math.max(LEAST_LOAD, passes.elasticLimit(limit) / limit);
      return Optional.of(reach(from, share * limit, 1, 0));
    }
    for (int cuts = 0; Math.abs(from.load()) < Math.abs(limit); cuts++) {
      try {
        return dissipate(from, Math.scalb(program.increment(), -cuts), limit);
      } catch (NotConverged e) {
        cut(e, cuts, from.step() + 1);
      } catch (Collapse e) {
        if (cuts == settings.maxCuts()) {
          break; // Less than this is left to dissipate.
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Solution> dissipate(State from, double increment, double limit) {
    passes.start(from, from.load());
    double size = Math.abs(from.load());
    double force = equilibrium.hasForces() ? size : 2 * size * passes.storedEnergy();
    if (force < FAILED * from.scalar(State.PEAK_FORCE)) {
      return Optional.empty();
    }
    double most =
        force < from.scalar(State.PEAK_FORCE)
            ? Math.copySign(Math.min(Math.abs(limit), TAIL_GROWTH * size), limit)
            : limit;
    Control control =
        new DissipationControl(increment, Math.min(settings.tolerance(), 1e-3), from.load(), most);
    return Optional.of(
        staggered.converge(
            control, from.step() + 1, Math.max(force, from.scalar(State.PEAK_FORCE))));
  }

  /** Rethrows a failure if no cut is left, and else tells of the cut. */
  private void cut(NotConverged failure, int cuts, int step) {
    if (cuts >= settings.maxCuts()) {
      throw failure;
    }
    observer.warn("step " + step + " is halved, since " + failure.getMessage());
  }

  private StaggeredIteration passes() {
    return new StaggeredIteration(model, settings.tolerance(), equilibrium, solver, timings);
  }
}
