package org.lipfield.lib.analysis;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.lipfield.api.Services;
import org.lipfield.api.SolveException;
import org.lipfield.api.Swap;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.lib.fem.Equilibrium;
import org.lipfield.lib.fem.NotConverged;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.model.SolverSettings;
import org.lipfield.lib.providers.LinearSolvers;
import org.lipfield.lib.providers.ProviderRegistry;

/** Leads a model through quasi-static load steps, and cuts a step that does not converge. */
public final class LoadStepper implements Stepper {
  private Model model;
  private final Loading loading;
  private final SolverSettings settings;
  private final DamageSolver solver;
  private final Observer observer;
  private final Equilibrium equilibrium;
  private final Timings timings = new Timings();
  private StaggeredIteration iteration;

  /** Prepares a model. */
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
    this.observer = observer;
    solver =
        update.open(
            model.lipMesh(),
            settings.options(
                model.slopeLengths(), this::swappedInDamageUpdate, observer::cancelled));
    Optional<String> named = Optional.ofNullable(settings.providers().get(Services.LINEAR));

    equilibrium =
        new Equilibrium(
            model,
            unknowns ->
                LinearSolvers.forEquilibrium(
                    linearSolvers, named, model.mesh().dimension(), unknowns, observer::swapped),
            observer::cancelled);
    iteration = newIteration();
  }

  @Override
  public void setMaterials(Materials materials) {
    model = model.with(materials);
    equilibrium.setMaterials(materials);
    iteration = newIteration();
  }

  @Override
  public Advance next(State state) {
    Optional<Ending> ending = Ending.at(state, loading);
    if (ending.isPresent()) {
      return ending.get();
    }
    state.requireOn(model.mesh());
    LoadStep step = new LoadStep(iteration, settings, observer, state.step() + 1);
    try {
      return loading instanceof Loading.Dissipation program
          ? new DissipationStep(step, iteration, model, program, settings, observer).from(state)
          : step.reach(state, ((Loading.Program) loading).loads()[state.step()]);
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
          loading instanceof Loading.Program && model.loads().vary()
              ? "the body breaks under the applied forces, so there is no equilibrium at this load. Follow it past its peak with loading.control = \"dissipation\", or impose a displacement; either needs --overwrite."
              : "the body breaks under its constant loads alone, so there is no equilibrium. Lower them, or make them grow with the load.");
    } catch (Severed e) {
      throw new SolveException(
          "the load has no path to a support: a crack cuts off the piece that it acts on. Hold that piece, impose a displacement in place of the force, or shorten the [[crack]].");
    }
  }

  @Override
  public Map<String, Duration> timings() {
    return timings.spent();
  }

  @Override
  public void close() {
    equilibrium.close();
  }

  /**
   * Beside an iterative solver, or by the case's wish, patches have a linear solver of their own.
   */
  private void swappedInDamageUpdate(Swap swap) {
    boolean apart =
        settings.providers().containsKey(Services.PATCH_LINEAR) || equilibrium.isIterative();
    observer.swapped(apart ? LinearSolvers.ofPatches(swap) : swap);
  }

  private StaggeredIteration newIteration() {
    return new StaggeredIteration(model, settings, equilibrium, solver, timings);
  }
}
