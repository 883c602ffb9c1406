package org.lipfield.api;

/** A solve gave no answer: it did not converge, or no provider was left to do it. */
public final class SolveException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception whose message says what failed and what to try. */
  public SolveException(String message) {
    super(message);
  }
}
