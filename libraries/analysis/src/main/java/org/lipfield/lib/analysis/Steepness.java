package org.lipfield.lib.analysis;

import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.damage.Potential;
import org.lipfield.api.law.Material;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Zone;

/**
 * How fast the laws of a model first lose stiffness, and what that asks of the staggered scheme.
 *
 * @param ratio −g′(0) / 2 of the steepest law, and at least 1, which is that of the paper's
 */
record Steepness(double ratio) {
  /** A law that starts so many times more steeply than the paper's softens over a long zone. */
  private static final double SOFTENING = 4;

  /** No law tightens the tolerance past ten times what an exact damage update may miss by. */
  private static final double TIGHTEST = 10 * DamageSolver.SLOPE_TOLERANCE;

  static Steepness of(Materials materials) {
    return new Steepness(
        materials.zones().stream()
            .filter(Zone::damages)
            .mapToDouble(zone -> ratioOf(zone.material()))
            .reduce(1, Math::max));
  }

  /**
   * The case's tolerance is for a g that starts with the slope −2, as the paper's does. A softening
   * law starts with −2a, so its energy is a times as curved in damage, and the same error in energy
   * needs a change √a times smaller.
   */
  double tolerance(double given) {
    return Math.max(given / Math.sqrt(ratio), Math.min(given, TIGHTEST));
  }

  /** Returns the weights of the accelerated scheme. */
  Momentum.Weights weights() {
    return ratio > SOFTENING ? Momentum.Weights.BOLD : Momentum.Weights.CAUTIOUS;
  }

  /** A ratio that differs from 1 by round-off is 1, so that it leaves the tolerance as it is. */
  private static double ratioOf(Material material) {
    Potential potential = material.potential(new double[] {material.yc(), 0}, new double[2]);
    double ratio = (potential.slope(1, 0) - potential.slope(0, 0)) / (2 * material.yc());
    return ratio > 1 + 1e-9 ? ratio : 1;
  }
}
