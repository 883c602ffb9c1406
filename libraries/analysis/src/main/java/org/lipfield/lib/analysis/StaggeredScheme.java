package org.lipfield.lib.analysis;

import org.lipfield.lib.fem.NotConverged;
import org.lipfield.lib.model.SolverSettings;
import org.lipfield.lib.text.Numbers;

/**
 * Solves one load step by alternate minimisation: equilibrium at fixed damage, then damage at fixed
 * strain.
 *
 * <p>The accelerated scheme extrapolates strain with Nesterov's momentum, and keeps the result only
 * if the energy falls. It solves no more tightly than damage is moving. Both schemes end a step
 * alike: when a plain and exact pass over the whole body moves no damage by more than the
 * tolerance.
 */
final class StaggeredScheme {
  /** A step's growth in compliance that only a crack through the body explains. */
  private static final double COLLAPSED = 1e4;

  /** The error allowed in a damage update, as a share of how far damage last moved. */
  private static final double ROUGHNESS = 0.1;

  private static final double ROUGHEST = 1e-2;

  /** After k accepted iterations, the momentum is k / (k + this). */
  private static final double DELAY = 3;

  /** More saves few iterations, and can carry a crack over the barrier of a local minimum. */
  private static final double MOST_MOMENTUM = 0.75;

  private final StaggeredIteration passes;
  private final SolverSettings settings;
  private final Observer observer;
  private int iterations;

  /** Prepares one step, with all its attempts. */
  StaggeredScheme(StaggeredIteration passes, SolverSettings settings, Observer observer) {
    this.passes = passes;
    this.settings = settings;
    this.observer = observer;
  }

  /**
   * Iterates from the state at which the passes were started.
   *
   * @throws NotConverged if the iterations run out
   * @throws Collapse if the body cannot carry the applied forces
   */
  Solution converge(Control control, int step, double peakForce) {
    boolean rough = settings.accelerated() && control.toleratesRoughUpdates();
    double collapsed = -COLLAPSED * passes.storedEnergy();
    double change = 1;
    int streak = 0;
    boolean accepted = true;
    for (int count = 0; count < settings.maxIterations(); count++) {
      double momentum =
          settings.accelerated() ? Math.min(MOST_MOMENTUM, streak / (streak + DELAY)) : 0;
      change =
          passes.updateDamage(
              control, momentum, rough ? Math.min(ROUGHEST, ROUGHNESS * change) : 0);
      boolean closing = momentum == 0 && accepted && change <= settings.tolerance();
      if (closing && settings.accelerated()) {
        passes.widen();
        change = passes.updateDamage(control, 0, 0);
      }
      observer.iterated(++iterations, change);
      if (closing && change <= settings.tolerance()) {
        return passes.finish(step, peakForce, iterations);
      }
      double rise = passes.balance(settings.accelerated() ? change : 0);
      accepted = momentum == 0 || rise < 0;
      if (accepted) {
        passes.accept();
      }
      if (passes.potentialEnergy() < collapsed) {
        throw new Collapse();
      }
      streak = accepted && change > settings.tolerance() ? streak + 1 : 0;
    }
    throw new NotConverged(
        "damage still moved by "
            + Numbers.brief(change)
            + " after "
            + settings.maxIterations()
            + " staggered iterations");
  }
}
