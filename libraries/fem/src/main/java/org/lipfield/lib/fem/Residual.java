package org.lipfield.lib.fem;

import java.util.Arrays;

/** The forces that are out of balance, found element by element and with no linear solver. */
final class Residual {
  private static final double ROUND_OFF = 1e-26;

  private Residual() {}

  /**
   * Returns Σ r² / K over the unknowns, with r = f_int − f_ext and K the stiffness's diagonal, less
   * what round-off in the unknowns explains.
   */
  static double energy(
      Body body, double[] state, Fields fields, double thickness, Stiffness whole) {
    double[] nodal = new double[body.dofs.components()];
    Arrays.setAll(
        nodal, k -> fields.forces()[k] / thickness + body.weight[k] - body.loads.forces[k]);
    double[] residual = body.dofs.project(nodal);
    double sum = 0;
    for (int k = 0; k < residual.length; k++) {
      double diagonal = whole.values()[whole.pattern().start(k)];
      sum += residual[k] * residual[k] / diagonal - ROUND_OFF * diagonal * state[k] * state[k];
    }
    return sum;
  }
}
