package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.BitSet;
import org.lipfield.api.model.Behaviour;

/**
 * The b of the tangent system K q = b, whose solution is the end of a Newton step.
 *
 * <p>b = f − ∫ Bᵀ [σ + D (ε₀ − ε)] dV, where ε₀ = B u₀ − α ΔT I. The displacement u₀ is what the
 * system holds: the imposed values, and outside a window its anchor. In an elastic material σ = D
 * ε, so only the elements that are held or heated add to the integral.
 */
final class RightHandSide {
  private final Body body;
  private final Stiffness stiffness;
  private final ElementValues element;

  /** The anchor, with 0 for each unknown of this system. */
  private final double[] held;

  /** What the outside of a window adds. */
  private final double[] fromOutside;

  private final BitSet strained = new BitSet();

  private final double[] displacement = new double[ElementValues.MAX_DOFS];
  private final double[] forces = new double[ElementValues.MAX_DOFS];

  RightHandSide(Body body, Stiffness stiffness, int[] elements, SchurComplement outside) {
    this.body = body;
    this.stiffness = stiffness;
    element = new ElementValues(body, false);
    held = Arrays.copyOf(outside.anchor(), body.dofs.count());
    for (int unknown : stiffness.unknowns()) {
      held[unknown] = 0;
    }
    fromOutside = new double[stiffness.unknowns().length];
    double[] atAnchor = outside.times(unknown -> outside.anchor()[unknown]);
    for (int k = 0; k < atAnchor.length; k++) {
      fromOutside[stiffness.column(outside.border()[k])] = atAnchor[k];
    }
    for (int e : elements) {
      if (body.isHeated() || body.linearity(e) == Behaviour.Linearity.GENERAL || isHeld(e)) {
        strained.set(e);
      }
    }
  }

  /** Tells whether b stays as it is, under the same loads, when some elements change. */
  boolean outlasts(BitSet changed) {
    return !strained.intersects(changed) && !strained.intersects(body.nonlinear());
  }

  /** Returns b under some loads, linearised at a state under the body's. */
  double[] assemble(AppliedLoads loads, double[] state) {
    double[] b = fromOutside.clone();
    for (int component : loads.pushed) {
      add(component, loads.forces[component], b);
    }
    for (int e = strained.nextSetBit(0); e >= 0; e = strained.nextSetBit(e + 1)) {
      element.select(e, held, loads);
      System.arraycopy(element.displacement, 0, displacement, 0, element.dofs());
      double thermal = element.thermalStrain();
      element.select(e, state);
      Arrays.fill(forces, 0, element.dofs(), 0);
      for (int point = 0; point < element.points(); point++) {
        element.moveTo(point);
        element.respond();
        element.addForetoldForces(displacement, thermal, forces);
      }
      for (int dof = 0; dof < element.dofs(); dof++) {
        add(body.component(e, dof), -forces[dof], b);
      }
    }
    return b;
  }

  private void add(int component, double force, double[] b) {
    DofMap dofs = body.dofs;
    for (int term = dofs.width * component; term < dofs.width * (component + 1); term++) {
      int column = stiffness.column(dofs.unknown(term));
      if (column != DofMap.NONE) {
        b[column] += dofs.coefficient(term) * force;
      }
    }
  }

  private boolean isHeld(int e) {
    DofMap dofs = body.dofs;
    for (int corner = body.mesh.cornerCount(e) - 1; corner >= 0; corner--) {
      int first = body.dimension * body.mesh.node(e, corner);
      for (int component = first; component < first + body.dimension; component++) {
        for (int term = dofs.width * component; term < dofs.width * (component + 1); term++) {
          if (dofs.unknown(term) != DofMap.NONE && held[dofs.unknown(term)] != 0) {
            return true;
          }
        }
        if (body.loads.moves(component)) {
          return true;
        }
      }
    }
    return false;
  }
}
