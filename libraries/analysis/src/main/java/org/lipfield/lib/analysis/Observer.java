package org.lipfield.lib.analysis;

import org.lipfield.api.Swap;

/** What a {@link Stepper} tells its run, on the solving thread. */
public interface Observer {
  /** A staggered iteration has ended, and moved no damage by more than {@code change}. */
  void iterated(int iteration, double change);

  /** A provider took up a role. */
  void swapped(Swap swap);

  /** The user should know something. */
  void warn(String message);

  /** Returns true to stop. It is polled from any thread. */
  boolean cancelled();
}
