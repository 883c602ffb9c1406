package org.lipfield.lib.fem;

/**
 * What acts on a body at one moment, each beside what it works through. The work from one moment to
 * the next is by the trapezoid rule, for which central differences balance energy.
 *
 * @param forces those of supports and loads, on any components that include all that do work
 * @param displacement of the same components
 * @param thermalForces the work of one more degree in each element, or no numbers
 * @param temperature of the same elements
 * @param weightWork the weight times the displacement, unless the forces have the weight
 */
public record Actions(
    double[] forces,
    double[] displacement,
    double[] thermalForces,
    double[] temperature,
    double weightWork) {
  /** Returns no actions, on so many components and elements. */
  static Actions none(int components, int elements) {
    return new Actions(
        new double[components],
        new double[components],
        new double[elements],
        new double[elements],
        0);
  }

  /** Returns the external work since an earlier moment. It allocates nothing. */
  public double workSince(Actions before) {
    return trapezoid(before.forces, before.displacement, forces, displacement)
        + (weightWork - before.weightWork)
        + trapezoid(before.thermalForces, before.temperature, thermalForces, temperature);
  }

  /** Returns the external work since there was no load at all, not even the weight. */
  public double workFromRest() {
    return workSince(none(forces.length, temperature.length)) - weightWork / 2;
  }

  private static double trapezoid(double[] f0, double[] u0, double[] f1, double[] u1) {
    double work = 0;
    for (int k = 0; k < f1.length; k++) {
      work += (f0[k] + f1[k]) / 2 * (u1[k] - u0[k]);
    }
    return work;
  }
}
