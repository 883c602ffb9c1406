package org.lipfield.lib.analysis;

import org.lipfield.lib.fem.NotConverged;
import org.lipfield.lib.model.SolverSettings;

/** One step, with all its attempts. */
final class LoadStep {
  private final StaggeredIteration iteration;
  private final StaggeredScheme scheme;
  private final int maxCuts;
  private final Observer observer;
  private final int number;

  LoadStep(StaggeredIteration iteration, SolverSettings settings, Observer observer, int number) {
    this.iteration = iteration;
    scheme = new StaggeredScheme(iteration, settings, observer);
    maxCuts = settings.maxCuts();
    this.observer = observer;
    this.number = number;
  }

  /** Goes to a load, by halves if it must. */
  Solution reach(State from, double load) {
    return reach(from, load, 0);
  }

  /** Makes an attempt, from where the iteration was started. */
  Solution converge(Control control) {
    return scheme.converge(control, number);
  }

  /** Rethrows a failure if no cut is left, and else tells of the cut. */
  void cut(NotConverged failure, int cuts) {
    if (cuts >= maxCuts) {
      throw failure;
    }
    observer.warn("step " + number + " is halved, since " + failure.getMessage());
  }

  private Solution reach(State from, double load, int cuts) {
    try {
      iteration.start(from, load, new LoadScaling.Proportional(load));
      return converge(Control.at(load));
    } catch (NotConverged e) {
      cut(e, cuts);
      State halfway = reach(from, (from.instant() + load) / 2, cuts + 1).state();
      return reach(halfway, load, cuts + 1);
    }
  }
}
