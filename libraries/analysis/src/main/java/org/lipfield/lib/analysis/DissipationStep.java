package org.lipfield.lib.analysis;

import java.util.Optional;
import org.lipfield.lib.fem.NotConverged;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.model.SolverSettings;

/**
 * A step under dissipation control. The first goes to where damage starts; each later one
 * dissipates an increment of energy, until the body has failed.
 */
final class DissipationStep {
  /** The share of its peak force below which a body has failed. */
  private static final double FAILED = 0.01;

  /** The most that the load grows in a step past the peak, so that the curve's tail is resolved. */
  private static final double TAIL_GROWTH = 1.1;

  /** The least first load, as a share of the limit, for a law that damages from the start. */
  private static final double LEAST_LOAD = 1e-9;

  /** How closely the first load is found beside a pre-load, as a share. */
  private static final double ONSET_ERROR = 1e-4;

  /** What may be left to dissipate when the body counts as broken, over what it has dissipated. */
  private static final double REMAINDER = 0.02;

  private static final int MOST_HALVINGS = 60;
  private final LoadStep step;
  private final StaticProblem problem;
  private final Loading.Dissipation program;
  private final SolverSettings settings;
  private final Observer observer;

  DissipationStep(
      LoadStep step,
      StaticProblem problem,
      Loading.Dissipation program,
      SolverSettings settings,
      Observer observer) {
    this.step = step;
    this.problem = problem;
    this.program = program;
    this.settings = settings;
    this.observer = observer;
  }

  /** Returns the step after a state, or why there is none. */
  Advance from(State state) {
    if (state.step() == 0) {
      return reachElasticLimit();
    }
    int cuts = 0;
    for (int halvings = 0; ; halvings++) {
      double increment = Math.scalb(program.increment(), -halvings);
      try {
        Resistance resistance = start(state);
        double dissipated = problem.iteration().dissipated();
        try {
          return dissipate(state, increment, resistance);
        } catch (Collapse e) {
          if (isSpent(halvings, increment, dissipated)) {
            return e.sign == Collapse.Sign.BROKEN_THROUGH || resistance.isTheLoad()
                ? Ending.BROKEN
                : Ending.UNLOADED;
          }
        }
      } catch (NotConverged e) {
        step.cut(e, cuts++);
      }
    }
  }

  /** Starts the iteration at a state, and returns how the body resists there. */
  private Resistance start(State state) {
    LoadScaling scaling =
        problem.model().isScalable()
            ? new LoadScaling.Proportional(state.instant())
            : new LoadScaling.Preloaded(program.limit());
    problem.start(state.instant(), scaling);
    return Resistance.of(problem.model().loads(), state.instant(), scaling.reaction());
  }

  /** Less than an increment is left to dissipate. Tells whether that is as good as nothing. */
  private boolean isSpent(int halvings, double increment, double dissipated) {
    if (halvings < settings.maxCuts()) {
      return false;
    } else if (increment <= REMAINDER * dissipated || halvings >= MOST_HALVINGS) {
      return true;
    }
    observer.warn(
        "loading.increment exceeds all that the body can dissipate, so it is cut. Lower it to a tenth or less of the last dissipated_energy.");
    return false;
  }

  private Advance dissipate(State from, double increment, Resistance resistance) {
    double peak = Math.max(resistance.force(), from.scalar(resistance.peakField()));
    if (peak > 0 && resistance.force() < FAILED * peak) {
      return Ending.BROKEN;
    }
    double limit = program.limit();
    double most =
        peak > 0 && resistance.force() < peak
            ? Math.copySign(
                Math.min(Math.abs(limit), TAIL_GROWTH * Math.abs(from.instant())), limit)
            : limit;
    return converge(from, increment, most).with(resistance.peakField(), peak);
  }

  /**
   * One Newton step can leave a nearly broken element far from equilibrium, with a strain that no
   * load seems to lower. So only the plain scheme, which is exact, may say that no load is left.
   */
  private Solution converge(State from, double increment, double most) {
    double tolerance = Math.min(settings.tolerance(), 1e-3);
    boolean rough = settings.accelerated();
    try {
      return step.converge(
          new DissipationControl(increment, tolerance, from.instant(), most, rough));
    } catch (Collapse e) {
      if (!rough || e.sign != Collapse.Sign.NO_LOAD_LEFT) {
        throw e;
      }
    }
    start(from);
    return new LoadStep(problem, settings.plain(), observer)
        .converge(new DissipationControl(increment, tolerance, from.instant(), most, false));
  }

  /**
   * A finer mesh starts to damage sooner, and may even break at the limit of a coarser one. So the
   * limit is found again on each, before any damage grows.
   */
  private Solution reachElasticLimit() {
    Optional<Solution> solution = Optional.empty();
    while (solution.isEmpty()) {
      solution = step.reachOnOneMesh(elasticLimit());
    }
    return solution.get();
  }

  /** Returns the load at which damage starts to grow, or else the limit. */
  private double elasticLimit() {
    double limit = program.limit();
    if (problem.model().isScalable()) {
      return limit * Math.max(LEAST_LOAD, elasticShare(limit));
    }
    double elastic = LEAST_LOAD;
    double damaging = 1;
    if (elasticShare(elastic * limit) < 1) {
      return elastic * limit;
    } else if (elasticShare(limit) == 1) {
      return limit;
    }
    while (damaging > (1 + ONSET_ERROR) * elastic) {
      double middle = Math.sqrt(elastic * damaging);
      if (elasticShare(middle * limit) == 1) {
        elastic = middle;
      } else {
        damaging = middle;
      }
    }
    return elastic * limit;
  }

  private double elasticShare(double load) {
    problem.start(load, new LoadScaling.Proportional(load));
    return problem.iteration().elasticShare();
  }
}
