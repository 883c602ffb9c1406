package org.lipfield.api.law;

/** The two parts of the elastic energy under one {@link Split}. No call allocates. */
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
  void tangent(double[] strain, double stretched, double squeezed, double[] work, double[] out);

  /** Returns what multiplies tr ε in each normal stress of that energy, given tr ε. */
  double lame(double trace, double stretched, double squeezed);
}
