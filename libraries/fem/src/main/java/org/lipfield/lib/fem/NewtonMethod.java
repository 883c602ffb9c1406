package org.lipfield.lib.fem;

import java.util.BitSet;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Brings a structure to equilibrium under the body's loads. */
final class NewtonMethod {
  private static final int MAX_STEPS = 500;

  /** After so many steps, what is left may be the round-off of a body with no stress. */
  private static final int SUSPECT = 3;

  private final Tangents tangents;
  private final BooleanSupplier cancelled;
  private final BitSet changed = new BitSet();

  NewtonMethod(Body body, BooleanSupplier cancelled) {

    tangents = new Tangents(body);
    this.cancelled = cancelled;
  }

  /** Notes that an element's stiffness has changed for another reason than its strain. */
  void invalidate(int element) {
    changed.set(element);
  }

  /** Moves the state to where its tangent under the body's loads foretells it under others. */
  void predict(Substructure structure, AppliedLoads loads, double slack) {
    tangents.addChanged(structure.state(), changed);
    structure.predict(changed, loads, slack);
    changed.clear();
  }

  /** Takes a step, and returns its decrement. */
  double step(Substructure structure, double slack) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException("the run was cancelled");
    }
    tangents.addChanged(structure.state(), changed);
    double decrement = structure.step(changed, slack);
    changed.clear();
    return decrement;
  }

  /**
   * Takes steps until one saves less than some energy.
   *
   * @throws NotConverged if the steps run out
   */
  void converge(Substructure structure, double slack) {
    for (int count = 0; count < MAX_STEPS; count++) {
      double decrement = step(structure, slack);
      if (decrement <= slack
          || (count >= SUSPECT
              && decrement
                  <= Residual.roundOff(structure.state(), structure.whole().stiffness()))) {
        return;
      }
    }
    throw new NotConverged("equilibrium was not found in " + MAX_STEPS + " Newton steps");
  }
}
