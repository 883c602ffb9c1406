package org.lipfield.api.simulation;

import org.osgi.annotation.versioning.ConsumerType;

/** Watches one run. Its methods are called from any thread, and must return quickly. */
@ConsumerType
public interface Monitor {
  /**
   * A staggered iteration has ended, or in dynamics some time steps have.
   *
   * @param step the step being solved, from 1
   * @param steps the most steps that the run will take
   * @param iteration the iteration within the step, from 1
   * @param change the most that any damage moved in it
   */
  default void iterated(int step, int steps, int iteration, double change) {}

  /** A step has converged. */
  default void converged(Step step, int steps) {}

  /** Tells on which mesh it takes each step, as {@link StepListener#followsMesh} does. */
  default boolean followsMesh() {
    return false;
  }

  /** The user should know something, such as a swap or a coarse mesh. */
  default void warn(String message) {}

  /** Returns true to stop the run. The steps that have converged are kept. */
  default boolean cancelled() {
    return false;
  }
}
