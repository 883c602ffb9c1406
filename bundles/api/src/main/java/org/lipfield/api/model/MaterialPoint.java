package org.lipfield.api.model;

import org.jspecify.annotations.Nullable;

/**
 * What goes into and comes out of a material at one point. The caller makes one for each thread,
 * with {@link MaterialModel#newPoint}, and reuses it.
 *
 * <p>A solid's strain is (xx, yy, zz, 2xy, 2yz, 2xz), and its stress (xx, yy, zz, xy, yz, xz).
 */
public final class MaterialPoint {
  /** In: the strain, less any thermal strain. */
  public final double[] strain;

  /** In: the damage, from 0 to 1. */
  public double damage;

  /** In: the history at the start of the step. Out: that at this strain. */
  public final double[] state;

  /** In: false if {@link #driving} will not be read, so that a model may skip it. */
  public boolean drives = true;

  /** Out: the stress. */
  public final double[] stress;

  /**
   * Out: the derivative of stress with respect to strain, row by row. It is symmetric, and positive
   * definite even when the point is broken.
   */
  public final double[] tangent;

  /** Out: the elastic energy density. */
  public double energy;

  /** Out: the rest of the energy density that damage degrades. It is 0 unless a model sets it. */
  public double plasticWork;

  /** Out: the energy densities that drive damage. None is negative, and each is 0 unless set. */
  public final double[] driving;

  /** The same point as a solid, where the hypothesis has fewer components. */
  @Nullable MaterialPoint solid;

  MaterialPoint(int components, int stateSize, int drivingCount) {
    strain = new double[components];
    state = new double[stateSize];
    stress = new double[components];
    tangent = new double[components * components];
    driving = new double[drivingCount];
  }

  void clearOutputs() {
    plasticWork = 0;
    for (int k = 0; drives && k < driving.length; k++) {
      driving[k] = 0;
    }
  }
}
