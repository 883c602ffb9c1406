package org.lipfield.lib.analysis;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.lipfield.api.Services;
import org.lipfield.api.SolveException;
import org.lipfield.api.Swap;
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
  private final Loading loading;
  private final SolverSettings settings;
  private final Observer observer;
  private final Timings timings = new Timings();
  private final NamedProviders named;
  private final StaticProblem problem;

  /** Prepares a model, whose mesh stays as it is unless there is an adaptation. */
  public LoadStepper(
      Model model,
      Loading loading,
      SolverSettings settings,
      DamageUpdate update,
      ProviderRegistry<LinearSolver> linearSolvers,
      Optional<Adaptation> adaptation,
      Observer observer) {
    this.loading = loading;
    this.settings = settings;
    this.observer = observer;
    named = new NamedProviders(settings, observer);
    int dimension = model.mesh().dimension();
    problem =
        new StaticProblem(
            model,
            settings,
            on ->
                update.open(
                    on.lipMesh(),
                    named
                        .settings()
                        .options(
                            on.slopeLengths(), this::swappedInDamageUpdate, observer::cancelled)),
            on ->
                new Equilibrium(
                    on,
                    unknowns ->
                        LinearSolvers.forEquilibrium(
                            linearSolvers,
                            Optional.ofNullable(named.settings().providers().get(Services.LINEAR)),
                            dimension,
                            unknowns,
                            named::swapped),
                    observer::cancelled),
            adaptation,
            timings);
  }

  @Override
  public void setMaterials(Materials materials) {
    problem.setMaterials(materials);
  }

  @Override
  public Advance next(State state) {
    Optional<Ending> ending = Ending.at(state, loading);
    if (ending.isPresent()) {
      return ending.get();
    }
    problem.begin(state);
    LoadStep step = new LoadStep(problem, settings, observer);
    try {
      return loading instanceof Loading.Dissipation program
          ? new DissipationStep(step, problem, program, settings, observer).from(state)
          : step.reach(((Loading.Program) loading).loads()[state.step()]);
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
          loading instanceof Loading.Program && problem.model().loads().vary()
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
    problem.close();
  }

  /**
   * Beside an iterative solver, or by the case's wish, patches have a linear solver of their own.
   */
  private void swappedInDamageUpdate(Swap swap) {
    boolean apart =
        settings.providers().containsKey(Services.PATCH_LINEAR) || problem.isIterative();
    named.swapped(apart ? LinearSolvers.ofPatches(swap) : swap);
  }
}
