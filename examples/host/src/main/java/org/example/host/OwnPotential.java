package org.example.host;

import org.lipfield.api.damage.Potential;

/** The host's own material, with E = 1 and ν = 0: f = (1 − d)² ψ + 2 Yc d. */
record OwnPotential(double[] strains) implements Potential {
  private static final double YC = 1;

  @Override
  public int size() {
    return strains.length / 3;
  }

  @Override
  public double value(int element, double d) {
    return (1 - d) * (1 - d) * psi(element) + 2 * YC * d;
  }

  @Override
  public double slope(int element, double d) {
    return -2 * (1 - d) * psi(element) + 2 * YC;
  }

  @Override
  public double curvature(int element, double d) {
    return 2 * psi(element);
  }

  /** Returns the elastic energy density of an element, were it intact. */
  private double psi(int element) {
    double xx = strains[3 * element];
    double yy = strains[3 * element + 1];
    double shear = strains[3 * element + 2];
    return (xx * xx + yy * yy + shear * shear / 2) / 2;
  }

  /** Returns the matrix from strain to stress. A little is left, to keep a broken body solvable. */
  static double[] moduli(double d) {
    double g = Math.max((1 - d) * (1 - d), 1e-9);
    return new double[] {g, 0, 0, 0, g, 0, 0, 0, g / 2};
  }
}
