package org.lipfield.lib.fem;

import java.util.Arrays;

/** The forces that are out of balance, found piece by piece and with no linear solver. */
final class Residual {
  /** The square of 10⁻¹²: a solve keeps about twelve of the sixteen digits of an unknown. */
  private static final double ROUND_OFF = 1e-24;

  private Residual() {}

  /**
   * Returns Σ r² / K over the unknowns, with r = f_int − f_ext and K the stiffness's diagonal, less
   * what round-off in the unknowns explains.
   */
  static double energy(
      Body body, double[] state, AppliedLoads loads, Fields fields, Stiffness whole) {
    double[] nodal = new double[body.dofs.components()];
    Arrays.setAll(
        nodal, k -> fields.forces()[k] / body.thickness + body.weight[k] - loads.forces[k]);
    double[] residual = body.dofs.project(nodal);
    double sum = 0;
    for (int k = 0; k < residual.length; k++) {
      sum += residual[k] * residual[k] / diagonal(whole, k);
    }
    return sum - roundOff(state, whole);
  }

  /** Returns the energy of the errors that round-off leaves in some unknowns. */
  static double roundOff(double[] state, Stiffness whole) {
    double sum = 0;
    for (int k = 0; k < state.length; k++) {
      sum += diagonal(whole, k) * state[k] * state[k];
    }
    return ROUND_OFF * sum;
  }

  private static double diagonal(Stiffness whole, int unknown) {
    return whole.values()[whole.pattern().start(unknown)];
  }
}
