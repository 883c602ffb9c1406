package org.lipfield.lib.model;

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
}
