package org.lipfield.laws;

import java.util.List;
import org.lipfield.api.law.Material;
import org.lipfield.api.model.Behaviour;
import org.lipfield.api.model.MaterialPoint;
import org.lipfield.api.model.StateVariable;

/**
 * The energy g(d) [ψ(ε − εᵖ) + σy p + H p²/2] + Yc h(d), by radial return. Since g multiplies all
 * of the bracket, the return does not depend on damage, and the bracket is what drives it.
 *
 * @param bulk K
 * @param shear μ
 * @param hardening H, the slope of the yield stress against the plastic strain p
 */
record VonMises(Material material, double bulk, double shear, double yieldStress, double hardening)
    implements Behaviour {
  /** Where p is in the state, after the tensor εᵖ. */
  private static final int P = 6;

  /** The least H/μ in the tangent, which with no hardening would be singular along the flow. */
  private static final double LEAST_HARDENING = 1e-7;

  /** The share of the yield stress by which round-off may leave a point outside its surface. */
  private static final double ON_SURFACE = 1e-12;

  @Override
  public List<StateVariable> state() {
    return List.of(
        new StateVariable("plastic_strain", 6), new StateVariable("equivalent_plastic_strain", 1));
  }

  @Override
  public void respond(MaterialPoint point) {
    double[] strain = point.strain;
    double[] state = point.state;
    double[] trial = point.stress; // The trial deviator s, until the stress replaces it.
    double trace = strain[0] + strain[1] + strain[2];
    double square = 0;
    for (int k = 0; k < 6; k++) {
      trial[k] = 2 * shear * ((k < 3 ? strain[k] - trace / 3 : strain[k] / 2) - state[k]);
      square += (k < 3 ? 1 : 2) * trial[k] * trial[k];
    }
    double equivalent = Math.sqrt(1.5 * square);
    double excess = equivalent - yieldStress - hardening * state[P];
    double flow = excess > ON_SURFACE * yieldStress ? excess / (3 * shear + hardening) : 0;
    double kept = flow == 0 ? 1 : 1 - 3 * shear * flow / equivalent;
    double g = material.degradation(point.damage);
    writeTangent(g, kept, flow == 0 ? 0 : softness(kept) / square, trial, point.tangent);

    state[P] += flow;
    for (int k = 0; k < 6; k++) {
      state[k] += (1 - kept) * trial[k] / (2 * shear);
      point.stress[k] = g * (kept * trial[k] + (k < 3 ? bulk * trace : 0));
    }
    double elastic = bulk * trace * trace / 2 + kept * kept * square / (4 * shear);
    double plastic = (yieldStress + hardening * state[P] / 2) * state[P];
    point.energy = g * elastic;
    point.plasticWork = g * plastic;
    point.driving[0] = elastic + plastic;
  }

  /** Returns the share of 2μ that the tangent loses along the flow, beyond what it loses across. */
  private double softness(double kept) {
    return 1 / (1 + Math.max(hardening / shear, LEAST_HARDENING) / 3) - (1 - kept);
  }

  /** The consistent tangent: g [K I ⊗ I + 2μ (kept · I_dev − alongFlow · s ⊗ s)]. */
  private void writeTangent(double g, double kept, double alongFlow, double[] s, double[] tangent) {
    for (int i = 0; i < 6; i++) {
      for (int j = 0; j < 6; j++) {
        boolean normal = i < 3 && j < 3;
        double deviatoric = (i != j ? 0 : i < 3 ? 1 : 0.5) - (normal ? 1.0 / 3 : 0);
        tangent[6 * i + j] =
            g * ((normal ? bulk : 0) + 2 * shear * (kept * deviatoric - alongFlow * s[i] * s[j]));
      }
    }
  }
}
