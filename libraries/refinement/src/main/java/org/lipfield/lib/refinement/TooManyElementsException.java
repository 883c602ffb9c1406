package org.lipfield.lib.refinement;

/** A refinement was given up, since it would pass the most elements allowed. */
public final class TooManyElementsException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  TooManyElementsException(int limit) {
    super("the refined mesh would have more than " + limit + " elements");
  }
}
