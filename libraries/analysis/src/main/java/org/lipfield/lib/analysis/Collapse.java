package org.lipfield.lib.analysis;

/** No equilibrium is left under the applied loads. */
final class Collapse extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** How that shows. */
  enum Sign {
    /** A crack runs right through, so nothing but round-off stiffness holds the forces. */
    BROKEN_THROUGH,
    /** With the load at 0, the constant loads alone dissipate more than a step may. */
    NO_LOAD_LEFT
  }

  final Sign sign;

  Collapse(Sign sign) {
    super("the body cannot carry its load", null, false, false);
    this.sign = sign;
  }
}
