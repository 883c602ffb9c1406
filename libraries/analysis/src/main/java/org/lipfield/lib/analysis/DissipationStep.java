package org.lipfield.lib.analysis;

import java.util.Optional;
import org.lipfield.lib.fem.NotConverged;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.model.Model;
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
  private final StaggeredIteration iteration;
  private final Model model;
  private final Loading.Dissipation program;
  private final SolverSettings settings;
  private final Observer observer;

  DissipationStep(
      LoadStep step,
      StaggeredIteration iteration,
      Model model,
      Loading.Dissipation program,
      SolverSettings settings,
      Observer observer) {
    this.step = step;
    this.iteration = iteration;
    this.model = model;
    this.program = program;
    this.settings = settings;
    this.observer = observer;
  }

  /** Returns the step after a state, or nothing if the body has failed or the limit is reached. */
  Optional<Solution> from(State state) {
    if (state.step() == 0) {
      return Optional.of(step.reach(state, elasticLimit(state)));
    }
    int cuts = 0;
    for (int halvings = 0; Math.abs(state.load()) < Math.abs(program.limit()); halvings++) {
      LoadScaling scaling =
          model.isScalable()
              ? new LoadScaling.Proportional(state.load())
              : new LoadScaling.Preloaded(program.limit());
      double increment = Math.scalb(program.increment(), -halvings);
      double dissipated = 0;
      try {
        iteration.start(state, state.load(), scaling);
        dissipated = iteration.dissipated();
        return dissipate(
            state, increment, Resistance.of(model.loads(), state.load(), scaling.reaction()));
      } catch (NotConverged e) {
        step.cut(e, cuts++);
      } catch (Collapse e) {
        // Less than the increment is left to dissipate.
        if (halvings >= settings.maxCuts()) {
          if (increment <= REMAINDER * dissipated || halvings >= MOST_HALVINGS) {
            break;
          }
          observer.warn(
              "loading.increment exceeds all that the body can dissipate, so it is cut. Lower it to a tenth or less of the last dissipated_energy.");
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Solution> dissipate(State from, double increment, Resistance resistance) {
    double peak = Math.max(resistance.force(), from.scalar(resistance.peakField()));
    if (peak > 0 && resistance.force() < FAILED * peak) {
      return Optional.empty();
    }
    double limit = program.limit();
    double most =
        peak > 0 && resistance.force() < peak
            ? Math.copySign(Math.min(Math.abs(limit), TAIL_GROWTH * Math.abs(from.load())), limit)
            : limit;
    Control control =
        new DissipationControl(increment, Math.min(settings.tolerance(), 1e-3), from.load(), most);
    return Optional.of(step.converge(control).with(resistance.peakField(), peak));
  }

  /** Returns the load at which damage starts to grow, or else the limit. */
  private double elasticLimit(State state) {
    double limit = program.limit();
    if (model.isScalable()) {
      return limit * Math.max(LEAST_LOAD, elasticShare(state, limit));
    }
    double elastic = LEAST_LOAD;
    double damaging = 1;
    if (elasticShare(state, elastic * limit) < 1) {
      return elastic * limit;
    } else if (elasticShare(state, limit) == 1) {
      return limit;
    }
    while (damaging > (1 + ONSET_ERROR) * elastic) {
      double middle = Math.sqrt(elastic * damaging);
      if (elasticShare(state, middle * limit) == 1) {
        elastic = middle;
      } else {
        damaging = middle;
      }
    }
    return elastic * limit;
  }

  private double elasticShare(State state, double load) {
    iteration.start(state, load, new LoadScaling.Proportional(load));
    return iteration.elasticShare();
  }
}
