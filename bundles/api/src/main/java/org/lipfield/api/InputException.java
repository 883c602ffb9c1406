package org.lipfield.api;

/** A file or a value that the user must correct. The message names the place and the cure. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates the message {@code place: problem. cure.}
   *
   * @param place where the fault is, such as {@code case.toml:12}
   * @param problem what is wrong, with no full stop
   * @param cure what to do about it, as a sentence; a full stop is added if it lacks one
   */
  public InputException(String place, String problem, String cure) {
    super(
        place
            + ": "
            + problem
            + ". "
            + cure
            + (cure.endsWith("?") || cure.endsWith(".") ? "" : "."));
  }
}
