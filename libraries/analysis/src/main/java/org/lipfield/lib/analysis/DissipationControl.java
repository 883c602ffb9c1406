package org.lipfield.lib.analysis;

import org.lipfield.lib.fem.NotConverged;

/**
 * Chooses the load at which a step dissipates just under an increment of energy, or else the limit.
 *
 * <p>With the strains of a fixed damage, dissipation never falls as the load grows. A secant search
 * finds the load, starting from the last iteration's load and slope, and bisects when it strays.
 */
final class DissipationControl implements Control {
  private static final int MAX_TRIALS = 200;

  /** The most by which the load changes, as a factor, until the answer is bracketed. */
  private static final double STRIDE = 1.25;

  /** The share of the last step's load that is as good as none. */
  private static final double UNLOADED = 1e-6;

  /** The width of a bracket, over the load, at which its older end is first doubted. */
  private static final double NARROW = 1e-4;

  /** So many retreats show that rough equilibria lead nowhere. */
  private static final int MOST_RETREATS = 4;

  private final double direction;
  private final double limit;
  private final double least;
  private final double band;
  private final double target;
  private final boolean rough;
  private double size;
  private double slope;
  private int retreats;

  /**
   * Creates a control that dissipates between 1 − {@code tolerance} and 1 times the increment.
   *
   * @param rough true if equilibrium is solved roughly while damage moves
   */
  DissipationControl(double increment, double tolerance, double load, double limit, boolean rough) {
    this.rough = rough;
    direction = Math.signum(limit);
    this.limit = Math.abs(limit);
    band = increment * tolerance / 2;
    target = increment - band;
    size = Math.min(Math.abs(load), this.limit);
    least = UNLOADED * size;
  }

  @Override
  public double settle(Trial trial) {
    double accepted = size;
    double low = 0;
    double narrow = NARROW;
    double high = Double.POSITIVE_INFINITY;
    double excess = trial.at(direction * size) - target;
    for (int count = 0; count < MAX_TRIALS; count++) {
      if (excess <= band && (excess >= -band || size == limit || high - size <= 1e-12 * size)) {
        retreats = rough ? retreats : 0;
        return direction * size;
      } else if (excess < 0) {
        low = size;
      } else if (size < least) {
        return retreat(trial, accepted);
      } else {
        high = size;
      }
      if (high - low <= narrow * low) {
        // A damage update depends a little on those before it, so the older end may be stale.
        low = excess < 0 ? low : 0;
        high = excess < 0 ? Double.POSITIVE_INFINITY : high;
        narrow = Math.max(narrow / 10, 1e-12);
      }
      double next = slope > 0 ? size - excess / slope : excess < 0 ? limit : 0;
      next = Math.min(limit, Math.max(size / STRIDE, Math.min(size * STRIDE, next)));
      boolean bracketed = low > 0 && high <= limit;
      if (bracketed && (next <= low || next >= high || count % 4 == 3)) {
        next = high - low <= 1e-12 * low ? low : (low + high) / 2;
      }
      double nextExcess = trial.at(direction * next) - target;
      slope = (nextExcess - excess) / (next - size);
      size = next;
      excess = nextExcess;
    }
    throw new NotConverged("no load was found that dissipates the increment");
  }

  /**
   * The constant loads alone seem to dissipate too much. But that was foretold far from the
   * accepted load, so the body is solved again lower, by ever longer strides. It is believed only
   * from an equilibrium at no load.
   */
  private double retreat(Trial trial, double accepted) {
    if (accepted < least || (rough && retreats + 1 >= MOST_RETREATS)) {
      throw new Collapse(Collapse.Sign.NO_LOAD_LEFT);
    }
    size = accepted / Math.pow(STRIDE, rough ? 1 : 1 << retreats);
    retreats++;
    slope = 0;
    trial.at(direction * size);
    return direction * size;
  }

  @Override
  public boolean toleratesRoughUpdates() {
    return false;
  }
}
