package org.lipfield.api.law;

/**
 * The star-convex split of Vicentini, Zolesi, Carrara, Maurini and De Lorenzis (2024): ψ⁻ = c/2 ⟨tr
 * ε⟩₋² and ψ⁺ = ψ − ψ⁻. The tangent has two states, open and closed, and within one it depends on
 * damage alone.
 *
 * <p>In plane stress, ε_zz is that of the sound material, as the flanks of a thin crack impose.
 * Condensing it at the damaged stiffness would let a broken element flow out of the plane under any
 * pressure, and no crack would close.
 *
 * <p>The moduli refer to the trace of the components that a strain has.
 *
 * @param closedModulus c = (1 + γ) K, the stiffness of a closed crack
 * @param bulk K, so that the deviator holds the energy ψ − K/2 (tr ε)²
 * @param friction how fast pressure lowers the square root of the driving energy
 */
record StarConvexEnergy(Elasticity elasticity, double closedModulus, double bulk, double friction)
    implements SplitEnergy {
  /** Chooses the moduli so that a uniaxial compression σ drives damage by σ² / (2 E r²). */
  static StarConvexEnergy of(
      Elasticity elasticity, Hypothesis hypothesis, double young, double poisson, double ratio) {
    // A uniaxial stress σ has tr ε = trace · σ/E.
    double trace = hypothesis == Hypothesis.PLANE_STRESS ? 1 - poisson : 1 - 2 * poisson;
    double modulus = young / (trace * trace);
    return new StarConvexEnergy(
        elasticity,
        (1 - 1 / (ratio * ratio)) * modulus,
        (1 - 2 * poisson) / 3 * modulus,
        (Math.sqrt(2 * (1 + poisson) / 3) - 1 / ratio) * Math.sqrt(modulus / 2));
  }

  /**
   * Under pressure, the drive is ψ⁺ held between 0 and the Drucker–Prager cone through the onsets
   * in pure shear and uniaxial compression.
   *
   * <p>Below 0, the potential would be concave in damage. Without the cone, the elastic domain is a
   * thin spike: at r = 10 and a quarter of the compressive strength, a sixth of the tensile
   * strength across it starts damage, which then runs through the compressed side of a beam.
   */
  @Override
  public double tension(double[] strain) {
    double energy = elasticity.energy(strain);
    double trace = elasticity.trace(strain);
    if (trace >= 0) {
      return energy;
    }
    double deviator = Math.sqrt(Math.max(energy - bulk / 2 * trace * trace, 0));
    double cone = Math.max(deviator + friction * trace, 0);
    return Math.max(Math.min(energy - closedModulus / 2 * trace * trace, cone * cone), 0);
  }

  @Override
  public double compression(double[] strain) {
    return elasticity.trace(strain) >= 0 ? 0 : elasticity.energy(strain) - tension(strain);
  }

  @Override
  public double transverseStress(
      double[] strain, double damage, double stretched, double squeezed) {
    double trace = elasticity.trace(strain);
    return lame(trace, stretched, squeezed) * trace;
  }

  /** Returns what multiplies tr ε in each normal stress. */
  private double lame(double trace, double stretched, double squeezed) {
    double open = elasticity.lame() * stretched;
    return trace >= 0 ? open : open + (squeezed - stretched) * closedModulus;
  }

  @Override
  public void tangent(
      double[] strain,
      double damage,
      double stretched,
      double squeezed,
      double[] work,
      double[] out) {
    elasticity.stiffness(
        lame(elasticity.trace(strain), stretched, squeezed), elasticity.shear() * stretched, out);
  }
}
