package org.lipfield.lib.analysis;

import java.util.Optional;
import org.lipfield.lib.fem.NotConverged;
import org.lipfield.lib.model.SolverSettings;
import org.lipfield.lib.text.Numbers;

/**
 * Solves one load step by the paper's alternate minimisation: damage at fixed strain, then
 * equilibrium at fixed damage, until damage stops moving.
 *
 * <p>The accelerated scheme adds {@link Momentum}, and solves each half no more tightly than damage
 * is moving. Both schemes end a step alike: when a plain and exact iteration over the whole body
 * moves no damage by more than the tolerance.
 *
 * <p>A brittle crack can cross the body in one step, so the mesh is judged after each update of
 * damage. A trial that it cannot resolve is dropped, and tried again on a finer mesh. A step ends
 * only on a mesh that asks for nothing more.
 */
final class StaggeredScheme {
  /** The error allowed in a damage update, as a share of how far damage last moved. */
  private static final double ROUGHNESS = 0.1;

  private static final double ROUGHEST = 1e-2;
  private final StaticProblem problem;
  private final SolverSettings settings;
  private final Observer observer;
  private int iterations;

  /** Prepares one step, with all its attempts. */
  StaggeredScheme(StaticProblem problem, SolverSettings settings, Observer observer) {
    this.problem = problem;
    this.settings = settings;
    this.observer = observer;
  }

  /**
   * Iterates from the state at which the iteration was started.
   *
   * @throws NotConverged if the iterations run out
   * @throws Collapse if the body cannot carry the applied forces
   */
  Solution converge(Control control) {
    Optional<Solution> solution = Optional.empty();
    Momentum momentum = problem.iteration().newMomentum();
    while (solution.isEmpty()) {
      solution = convergeOnOneMesh(control, momentum);
    }
    return solution.get();
  }

  /** Returns the end of the step, or nothing once the mesh is refined. */
  Optional<Solution> convergeOnOneMesh(Control control) {
    return convergeOnOneMesh(control, problem.iteration().newMomentum());
  }

  private Optional<Solution> convergeOnOneMesh(Control control, Momentum momentum) {
    double tolerance = problem.iteration().tolerance();
    boolean rough = settings.accelerated();
    double change = 1;
    for (int count = 0; count < settings.maxIterations(); count++) {
      change = updateDamage(control, momentum, change);
      observer.iterated(++iterations, change);
      boolean moving = change > tolerance;
      if (!moving && momentum.isPlain()) {
        Solution solution = problem.finish(iterations);
        return problem.refines(solution) ? Optional.empty() : Optional.of(solution);
      } else if (problem.refines(count == 0)) {
        return Optional.empty();
      }
      double rise =
          problem
              .iteration()
              .solveEquilibrium(settings.accelerated() ? change : 0, rough && moving);
      // Alternate minimisation never raises the energy, so the equilibria were too rough.
      rough &= momentum.weight() > 0 || rise <= 0;
      if (momentum.accepts(rise, moving)) {
        problem.iteration().accept();
      }
    }
    throw new NotConverged(
        "damage still moved by "
            + Numbers.brief(change)
            + " after "
            + settings.maxIterations()
            + " staggered iterations");
  }

  /** An update that would end the step is done again, exactly and on the whole body. */
  private double updateDamage(Control control, Momentum momentum, double lastChange) {
    StaggeredIteration iteration = problem.iteration();
    boolean rough = settings.accelerated() && control.toleratesRoughUpdates();
    double error = rough ? Math.min(ROUGHEST, ROUGHNESS * lastChange) : 0;
    double change = iteration.updateDamage(control, momentum.weight(), error);
    if (settings.accelerated() && momentum.isPlain() && change <= iteration.tolerance()) {
      iteration.makeExact();
      return iteration.updateDamage(control, 0, 0);
    }
    return change;
  }
}
