package org.lipfield.lib.model;

import java.math.BigDecimal;
import java.math.MathContext;

/** How the load goes from step to step. */
public sealed interface Loading {
  /** Returns the most steps that a run takes. */
  int steps();

  /**
   * The load is given.
   *
   * @param loads the load at the end of each step
   */
  record Program(double[] loads) implements Loading {
    @Override
    public int steps() {
      return loads.length;
    }
  }

  /**
   * The load is whatever dissipates an increment of energy, until the body has failed.
   *
   * @param limit the load that is not exceeded; its sign gives the direction
   */
  record Dissipation(double increment, double limit, int steps) implements Loading {}

  /**
   * The body moves through time, which takes the place of the load.
   *
   * @param steps the saved steps, at equal times
   * @param courant the share of the stable time step that is taken at most
   * @param initialVelocity each component at each node
   */
  record Dynamic(double duration, int steps, double courant, double[] initialVelocity)
      implements Loading {
    /** Returns the time of a saved step. It is divided in decimals, so that it reads well. */
    public double time(int step) {
      return BigDecimal.valueOf(duration)
          .multiply(BigDecimal.valueOf(step))
          .divide(BigDecimal.valueOf(steps), MathContext.DECIMAL128)
          .doubleValue();
    }

    /** Returns the whole number of time steps from one saved step to the next. */
    public double timeSteps(double stable) {
      return Math.ceil(time(1) / (courant * stable));
    }
  }
}
