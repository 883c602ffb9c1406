package org.lipfield.simulation.run;

import org.lipfield.api.Services;
import org.lipfield.api.Swap;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.api.damage.Potential;
import org.lipfield.lib.analysis.Observer;
import org.lipfield.lib.binding.BoundCase;

/**
 * The damage of a case's initial cracks: 1 on their elements, and around them the smallest field
 * whose slope is at most 1/l.
 */
final class InitialDamage {
  private InitialDamage() {}

  /** A cost that rises from 0, whatever the law, so that no damage is added but for the slope. */
  private record Cost(int size) implements Potential {
    @Override
    public double value(int vertex, double damage) {
      return damage * (1 + damage / 2);
    }

    @Override
    public double slope(int vertex, double damage) {
      return 1 + damage;
    }

    @Override
    public double curvature(int vertex, double damage) {
      return 1;
    }
  }

  /**
   * Solves on the Lip-mesh, so the field crosses no slit, no hole and no region that cannot damage.
   */
  static double[] of(BoundCase bound, DamageUpdate update, Observer observer) {
    double[] cut = new double[bound.mesh().elementCount()];
    if (bound.cracked().length == 0) {
      return cut;
    }
    for (int element : bound.cracked()) {
      cut[element] = 1;
    }
    DamageOptions options =
        bound
            .solver()
            .options(bound.slopeLengths(), swap -> report(swap, observer), observer::cancelled);
    return update.open(bound.lipMesh(), options).update(new Cost(cut.length), cut);
  }

  /** The first choice of a linear solver is equilibrium's to tell. */
  private static void report(Swap swap, Observer observer) {
    if (!swap.role().equals(Services.LINEAR) || !swap.from().isEmpty()) {
      observer.swapped(swap);
    }
  }
}
