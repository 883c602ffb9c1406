package org.lipfield.lib.analysis;

import java.util.Optional;
import org.lipfield.lib.fem.NotConverged;
import org.lipfield.lib.model.SolverSettings;

/** One step, with all its attempts. */
final class LoadStep {
  private final StaticProblem problem;
  private final StaggeredScheme scheme;
  private final int maxCuts;
  private final Observer observer;
  private final int number;

  /** Prepares the step that a problem has begun. */
  LoadStep(StaticProblem problem, SolverSettings settings, Observer observer) {
    this.problem = problem;
    scheme = new StaggeredScheme(problem, settings, observer);
    maxCuts = settings.maxCuts();
    this.observer = observer;
    number = problem.base().step() + 1;
  }

  /** Goes to a load, by halves if it must. */
  Solution reach(double load) {
    return reach(load, 0);
  }

  /** Makes one attempt at a load, and gives it up as soon as the mesh is refined. */
  Optional<Solution> reachOnOneMesh(double load) {
    problem.start(load, new LoadScaling.Proportional(load));
    return scheme.convergeOnOneMesh(Control.at(load));
  }

  /** Makes an attempt, from where the problem was started. */
  Solution converge(Control control) {
    return scheme.converge(control);
  }

  /** Rethrows a failure if no cut is left, and else tells of the cut. */
  void cut(NotConverged failure, int cuts) {
    if (cuts >= maxCuts) {
      throw failure;
    }
    observer.warn("step " + number + " is halved, since " + failure.getMessage());
  }

  private Solution reach(double load, int cuts) {
    try {
      problem.start(load, new LoadScaling.Proportional(load));
      return converge(Control.at(load));
    } catch (NotConverged e) {
      cut(e, cuts);
      problem.advance(reach((problem.base().instant() + load) / 2, cuts + 1).state());
      return reach(load, cuts + 1);
    }
  }
}
