package org.lipfield.lib.analysis;

/** A body under applied forces has broken through, so nothing but round-off stiffness holds it. */
final class Collapse extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Collapse() {
    super("the body cannot carry its load", null, false, false);
  }
}
