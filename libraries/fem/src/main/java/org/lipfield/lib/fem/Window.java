package org.lipfield.lib.fem;

import java.util.BitSet;
import java.util.Optional;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.LinearSolver;

/**
 * The pieces round a process zone, with the rest of the body condensed onto their border.
 *
 * <p>This is exact while every piece outside is linear, and as it was when the whole body was last
 * factored. A window's state keeps the outside at the anchor, which is the whole body's last
 * solution; {@link #extend} lets it follow.
 */
final class Window {
  /**
   * The rings of pieces round the core. Strain is stale outside a window, so a wider one must be
   * opened before damage gets there, or its shape would nudge the crack. The number is empirical.
   */
  private static final int GUARD = 2;

  private final FactoredSystem whole;
  private final BitSet core;
  private final int[] elements;
  private final int[] touched;
  private final SchurComplement outside;
  private final FactoredSystem system;

  private Window(
      Body body,
      Connectivity connectivity,
      FactoredSystem whole,
      BitSet core,
      BitSet inside,
      BitSet unknowns,
      Cholesky.Border border,
      LinearSolver linear) {
    this.whole = whole;
    this.core = core;
    elements = inside.get(0, body.elementCount()).stream().toArray();
    BitSet withRim = connectivity.piecesAt(unknowns);
    withRim.or(inside);
    touched = withRim.stream().toArray();
    outside = new SchurComplement(border.unknowns(), border.matrix(), whole.solution());
    system =
        new FactoredSystem(
            body, connectivity, unknowns.stream().toArray(), touched, outside, linear);
  }

  /** Opens a window round a core of pieces, unless the provider does not condense. */
  static Optional<Window> open(
      Body body,
      Connectivity connectivity,
      FactoredSystem whole,
      BitSet core,
      LinearSolver linear) {
    BitSet inside = (BitSet) core.clone();
    for (int ring = 0; ring < GUARD; ring++) {
      inside.or(connectivity.piecesAt(connectivity.unknownsOf(inside)));
    }
    BitSet unknowns = connectivity.unknownsOf(inside);
    return whole
        .cholesky()
        .condense(whole.stiffness().values(), unknowns.stream().toArray())
        .map(
            border ->
                new Window(body, connectivity, whole, core, inside, unknowns, border, linear));
  }

  boolean covers(BitSet changed) {
    BitSet beyond = (BitSet) changed.clone();
    beyond.andNot(core);
    return beyond.isEmpty();
  }

  /** Returns the elements whose strain the window's state gives. */
  int[] elements() {
    return elements;
  }

  /**
   * Returns the pieces inside and the rim round them: all whose energy the window's state changes.
   */
  int[] touched() {
    return touched;
  }

  SchurComplement outside() {
    return outside;
  }

  FactoredSystem system() {
    return system;
  }

  /** Returns a state of the whole body with its outside put back to the anchor. */
  double[] confine(double[] state) {
    double[] confined = whole.solution().clone();
    for (int unknown : system.stiffness().unknowns()) {
      confined[unknown] = state[unknown];
    }
    return confined;
  }

  /**
   * Returns a state with the outside in equilibrium. The whole body's old factor serves: loaded
   * with the forces that would have moved the window so, it moves the outside as it moves now.
   */
  double[] extend(double[] state) {
    double[] anchor = whole.solution();
    int[] unknowns = system.stiffness().unknowns();
    double[] moved = new double[anchor.length];
    for (int unknown : unknowns) {
      moved[unknown] = state[unknown] - anchor[unknown];
    }
    double[] holding = whole.stiffness().times(moved);
    double[] relief = outside.forces(state);
    double[] extended = new double[anchor.length];
    for (int unknown : unknowns) {
      extended[unknown] = holding[unknown];
    }
    for (int k = 0; k < relief.length; k++) {
      extended[outside.border()[k]] += relief[k];
    }
    whole.cholesky().solve(extended);
    for (int unknown = 0; unknown < anchor.length; unknown++) {
      extended[unknown] += anchor[unknown];
    }
    for (int unknown : unknowns) {
      extended[unknown] = state[unknown];
    }
    return extended;
  }
}
