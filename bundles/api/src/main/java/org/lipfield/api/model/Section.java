package org.lipfield.api.model;

import java.util.Arrays;
import org.lipfield.api.law.Hypothesis;

/**
 * A solid's behaviour in a plane or a ring. The shears out of the plane are 0. So is ε_zz in plane
 * strain; in plane stress it is the root of σ_zz, and is condensed out of the tangent.
 */
record Section(Hypothesis hypothesis) {
  private static final int ZZ = 2;
  private static final int MAX_STEPS = 100;

  /** The share of the stresses at hand below which σ_zz is round-off. */
  private static final double FREE = 1e-13;

  void respond(Behaviour behaviour, MaterialPoint point, MaterialPoint solid) {
    int size = point.strain.length;
    Arrays.fill(solid.strain, 0);
    for (int k = 0; k < size; k++) {
      solid.strain[inSolid(k, size)] = point.strain[k];
    }
    solid.damage = point.damage;
    solid.drives = point.drives;
    evaluate(behaviour, point, solid);
    boolean condensed = hypothesis == Hypothesis.PLANE_STRESS;
    if (condensed) {
      freeFaces(behaviour, point, solid);
    }
    double[] d = solid.tangent;
    for (int i = 0; i < size; i++) {
      int row = inSolid(i, size);
      point.stress[i] = solid.stress[row];
      for (int j = 0; j < size; j++) {
        int column = inSolid(j, size);
        point.tangent[size * i + j] =
            d[6 * row + column]
                - (condensed ? d[6 * row + ZZ] * d[6 * ZZ + column] / d[7 * ZZ] : 0);
      }
    }
    point.energy = solid.energy;
    point.plasticWork = solid.plasticWork;
    System.arraycopy(solid.state, 0, point.state, 0, point.state.length);
    System.arraycopy(solid.driving, 0, point.driving, 0, point.driving.length);
  }

  /**
   * Newton's method, which bisects when it strays. σ_zz rises with ε_zz, as the energy is convex.
   */
  private static void freeFaces(Behaviour behaviour, MaterialPoint point, MaterialPoint solid) {
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    double size = Math.abs(solid.strain[0]) + Math.abs(solid.strain[1]) + Math.abs(solid.strain[3]);
    for (int step = 0; step < MAX_STEPS; step++) {
      double strain = solid.strain[ZZ];
      double change = -solid.stress[ZZ] / solid.tangent[7 * ZZ];
      if (!(Math.min(Math.abs(change), high - low) > FREE * (size + Math.abs(strain)))) {
        return; // NaN is left for the caller to find.
      }
      low = change > 0 ? strain : low;
      high = change < 0 ? strain : high;
      double next = strain + change;
      solid.strain[ZZ] = next > low && next < high ? next : (low + high) / 2;
      evaluate(behaviour, point, solid);
    }
    throw new IllegalStateException("no strain across the plane brings its stress to 0");
  }

  private static void evaluate(Behaviour behaviour, MaterialPoint point, MaterialPoint solid) {
    System.arraycopy(point.state, 0, solid.state, 0, point.state.length);
    solid.clearOutputs();
    behaviour.respond(solid);
  }

  private static int inSolid(int component, int size) {
    return component == size - 1 ? 3 : component;
  }
}
