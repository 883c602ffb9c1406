package org.lipfield.lib.analysis;

import java.util.Optional;
import org.lipfield.lib.model.Loading;

/** The ways in which a loading ends with no fault. All but the first are of dissipation control. */
public enum Ending implements Advance {
  /** Every given load or time is reached. */
  COMPLETED("The run completed %s."),
  /** The body has lost nearly all its strength, or the path from a force to a support. */
  BROKEN("The body broke after %s."),
  /** The load is at its limit. */
  LOAD_LIMIT("The load reached loading.to after %s."),
  /** The steps have run out. */
  STEP_LIMIT("The run stopped at loading.steps, after %s. Raise it and use --resume to go on."),
  /** The curve snaps back to no load, and the body is not broken. */
  UNLOADED(
      "The run stopped after %s, since the constant loads make damage grow even if the load falls to 0. Lower them, or make them grow with the load.");

  private final String message;

  Ending(String message) {
    this.message = message;
  }

  /** Returns the ending that a loading sets by itself at a state, if it sets one. */
  public static Optional<Ending> at(State state, Loading loading) {
    if (!(loading instanceof Loading.Dissipation control)) {
      return state.step() >= loading.steps() ? Optional.of(COMPLETED) : Optional.empty();
    } else if (Math.abs(state.instant()) >= Math.abs(control.limit())) {
      return Optional.of(LOAD_LIMIT);
    }
    return state.step() >= loading.steps() ? Optional.of(STEP_LIMIT) : Optional.empty();
  }

  /** Returns what to tell the user, after so many steps. */
  public String after(int steps) {
    return message.formatted(steps + (steps == 1 ? " step" : " steps"));
  }
}
