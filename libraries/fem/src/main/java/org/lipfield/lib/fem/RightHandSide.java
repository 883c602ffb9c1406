package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The b of the tangent system K q = b, whose solution is the end of a Newton step.
 *
 * <p>b = f_ext − Σ [f + K (u₀ − u)] over the pieces, each linearised at its displacement u. The
 * displacement u₀ is what the system holds: the imposed values, and outside a window its anchor.
 * Where f = K u, as in an elastic element that is not heated, a piece adds nothing unless it is
 * held.
 */
final class RightHandSide {
  private final Body body;
  private final Stiffness stiffness;
  private final TermCursor cursor;

  /** The anchor, with 0 for each unknown of this system. */
  private final double[] held;

  /** What the outside of a window adds. */
  private final double[] fromOutside;

  /** The pieces that add to b. */
  private final BitSet contributing = new BitSet();

  private final double[] displacement;
  private final double[] forces;

  RightHandSide(Body body, Stiffness stiffness, int[] pieces, SchurComplement outside) {
    this.body = body;
    this.stiffness = stiffness;
    cursor = new TermCursor(body, false);
    displacement = cursor.newVector();
    forces = cursor.newVector();
    held = Arrays.copyOf(outside.anchor(), body.dofs.count());
    for (int unknown : stiffness.unknowns()) {
      held[unknown] = 0;
    }
    fromOutside = new double[stiffness.unknowns().length];
    double[] atAnchor = outside.times(unknown -> outside.anchor()[unknown]);
    for (int k = 0; k < atAnchor.length; k++) {
      fromOutside[stiffness.column(outside.border()[k])] = atAnchor[k];
    }
    for (int piece : pieces) {
      if (!body.terms.of(piece).isHomogeneous(piece) || isHeld(piece)) {
        contributing.set(piece);
      }
    }
  }

  /** Tells whether b may change, under the same loads, with the state or with some pieces. */
  boolean dependsOn(BitSet changed) {
    return contributing.intersects(changed) || contributing.intersects(body.terms.nonlinear());
  }

  /** Returns b under the target loads, linearised at a state under its own. */
  double[] assemble(double[] state, AppliedLoads loads, AppliedLoads target) {
    double[] b = fromOutside.clone();
    for (int component : target.pushed) {
      add(component, target.forces[component], b);
    }
    for (int p = contributing.nextSetBit(0); p >= 0; p = contributing.nextSetBit(p + 1)) {
      cursor.gather(p, held, target, displacement);
      cursor.evaluate(p, state, loads).linearisedForce(displacement, target, forces);
      for (int k = 0, size = body.terms.components(p); k < size; k++) {
        add(body.terms.component(p, k), -forces[k], b);
      }
    }
    return b;
  }

  private void add(int component, double force, double[] b) {
    DofMap dofs = body.dofs;
    for (int summand = dofs.width * component; summand < dofs.width * (component + 1); summand++) {
      int column = stiffness.column(dofs.unknown(summand));
      if (column != DofMap.NONE) {
        b[column] += dofs.coefficient(summand) * force;
      }
    }
  }

  private boolean isHeld(int piece) {
    DofMap dofs = body.dofs;
    for (int k = body.terms.nodeCount(piece) - 1; k >= 0; k--) {
      int first = body.dimension * body.terms.node(piece, k);
      for (int component = first; component < first + body.dimension; component++) {
        for (int summand = dofs.width * component;
            summand < dofs.width * (component + 1);
            summand++) {
          if (dofs.unknown(summand) != DofMap.NONE && held[dofs.unknown(summand)] != 0) {
            return true;
          }
        }
        if (body.unloaded.moves(component)) {
          return true;
        }
      }
    }
    return false;
  }
}
