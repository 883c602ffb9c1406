package org.lipfield.lib.fem;

/** An iteration has run out, where a smaller load step may succeed. */
public final class NotConverged extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception that says what did not converge, with no full stop. */
  public NotConverged(String message) {
    super(message, null, false, false);
  }
}
