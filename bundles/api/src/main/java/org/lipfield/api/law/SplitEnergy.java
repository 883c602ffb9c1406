package org.lipfield.api.law;

/**
 * The two parts of the elastic energy under one {@link Split}. No call allocates, but for a
 * transverse stress.
 */
interface SplitEnergy {
  /**
   * Returns the energy that drives damage: ψ⁺, or the part of it that counts, and never less than
   * 0.
   */
  double tension(double[] strain);

  /** Returns ψ − {@link #tension}. */
  double compression(double[] strain);

  /**
   * Writes the Hessian of {@code stretched} ψ⁺ + {@code squeezed} ψ⁻, row by row.
   *
   * @param work room for one strain, which is overwritten
   */
  void tangent(
      double[] strain,
      double damage,
      double stretched,
      double squeezed,
      double[] work,
      double[] out);

  /** Returns the zz stress of that energy in plane strain. */
  double transverseStress(double[] strain, double damage, double stretched, double squeezed);

  /** Returns the modulus of a closed crack if it can exceed that of the sound material, or 0. */
  default double closedModulus() {
    return 0;
  }
}
