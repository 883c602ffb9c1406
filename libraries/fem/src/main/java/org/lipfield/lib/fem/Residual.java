package org.lipfield.lib.fem;

import java.util.Arrays;

/** The forces that are out of balance, found element by element and with no linear solver. */
final class Residual {
  private Residual() {}

  /** Returns Σ r² / K over the unknowns, with r = f_int − f_ext and K the stiffness's diagonal. */
  static double energy(Body body, Fields fields, double thickness, Stiffness whole) {
    double[] nodal = new double[body.dofs.components()];
    Arrays.setAll(
        nodal, k -> fields.forces()[k] / thickness + body.weight[k] - body.loads.forces[k]);
    double[] residual = body.dofs.project(nodal);
    double sum = 0;
    for (int k = 0; k < residual.length; k++) {
      sum += residual[k] * residual[k] / whole.values()[whole.pattern().start(k)];
    }
    return sum;
  }
}
