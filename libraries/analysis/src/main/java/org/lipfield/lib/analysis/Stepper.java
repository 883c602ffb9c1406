package org.lipfield.lib.analysis;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.lipfield.api.SolveException;
import org.lipfield.lib.model.Materials;

/** Advances a model from one saved step to the next. */
public interface Stepper extends AutoCloseable {
  /**
   * Returns the step after a state, on which alone it depends, or why the loading is over. Parallel
   * work goes to the caller's fork-join pool.
   *
   * @throws SolveException if the step fails, or no provider is left
   * @throws CancellationException if the observer cancels it
   */
  Advance next(State state);

  /** Replaces the materials, by others with the same lengths, from the next step on. */
  void setMaterials(Materials materials);

  /** Returns the time spent in each phase so far. */
  Map<String, Duration> timings();

  /** Lets go of what providers hold for it, such as processes. */
  @Override
  void close();
}
