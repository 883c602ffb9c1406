package org.lipfield.lib.fem;

import java.util.BitSet;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Brings a structure to equilibrium under some loads. */
final class NewtonMethod {
  /** Only a guard against a loop with no end: a convex potential needs far fewer. */
  private static final int MAX_STEPS = 500;

  /**
   * After so many steps, what is left may be the round-off of a body with no stress. That test
   * costs a pass over the body, which the first few steps are spared.
   */
  private static final int STEPS_BEFORE_ROUND_OFF = 3;

  /** A step that goes this share of its length has met no kink worth another. */
  private static final double WHOLE = 0.75;

  /** A rough solve is followed by others, so it need not go on for long. */
  private static final int MAX_ROUGH_STEPS = 6;

  private final Tangents tangents;
  private final BooleanSupplier cancelled;
  private final BitSet changed = new BitSet();

  NewtonMethod(Body body, BooleanSupplier cancelled) {
    tangents = new Tangents(body);
    this.cancelled = cancelled;
  }

  /** Notes that a piece's stiffness has changed for another reason than its displacement. */
  void invalidate(int piece) {
    changed.set(piece);
  }

  /** Moves the state along its tangent, from its loads to the target loads. */
  void predict(Substructure structure, AppliedLoads loads, AppliedLoads target, double tolerance) {
    tangents.addChanged(structure.state(), loads, changed);
    structure.predict(changed, loads, target, tolerance);
    changed.clear();
  }

  /** Takes a step, and returns its decrement. */
  double step(Substructure structure, AppliedLoads loads, double tolerance) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException("the run was cancelled");
    }
    tangents.addChanged(structure.state(), loads, changed);
    double decrement = structure.step(changed, loads, tolerance);
    changed.clear();
    return decrement;
  }

  /**
   * Takes steps until one goes nearly its whole length, which is mostly the first. A step that a
   * closing crack cuts short leaves strains that are far off, and damage would swing after them.
   */
  void approach(Substructure structure, AppliedLoads loads, double tolerance) {
    structure.coast();
    for (int count = 0; count < MAX_ROUGH_STEPS; count++) {
      if (step(structure, loads, tolerance) <= tolerance || structure.stepLength() >= WHOLE) {
        return;
      }
    }
  }

  /**
   * Takes steps until one saves less than some energy.
   *
   * @throws NotConverged if the steps run out
   */
  void converge(Substructure structure, AppliedLoads loads, double tolerance) {
    for (int count = 0; count < MAX_STEPS; count++) {
      double decrement = step(structure, loads, tolerance);
      if (decrement <= tolerance
          || (count >= STEPS_BEFORE_ROUND_OFF
              && decrement
                  <= Residual.roundOff(structure.state(), structure.whole().stiffness()))) {
        return;
      }
    }
    throw new NotConverged("equilibrium was not found in " + MAX_STEPS + " Newton steps");
  }
}
