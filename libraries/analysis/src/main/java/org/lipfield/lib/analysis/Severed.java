package org.lipfield.lib.analysis;

/** A force acts on a piece that a crack has cut off from every support. */
final class Severed extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Severed() {
    super("the load has no path to a support", null, false, false);
  }
}
