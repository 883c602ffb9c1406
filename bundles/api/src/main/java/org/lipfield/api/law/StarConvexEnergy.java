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
 * @param closedModulus c, the stiffness of a closed crack: (1 + γ) K, but for the trace of the
 *     components that a strain has
 */
record StarConvexEnergy(Elasticity elasticity, double closedModulus) implements SplitEnergy {
  /** Chooses c so that a uniaxial compression σ has ψ⁺ = σ² / (2 E r²). */
  static StarConvexEnergy of(
      Elasticity elasticity, Hypothesis hypothesis, double young, double poisson, double ratio) {
    double trace = hypothesis == Hypothesis.PLANE_STRESS ? 1 - poisson : 1 - 2 * poisson;
    return new StarConvexEnergy(elasticity, (1 - 1 / (ratio * ratio)) * young / (trace * trace));
  }

  /** Under pressure ψ⁺ is negative, which would make the potential concave in damage. */
  @Override
  public double tension(double[] strain) {
    return Math.max(elasticity.energy(strain) - pressureEnergy(strain), 0);
  }

  @Override
  public double compression(double[] strain) {
    return Math.min(pressureEnergy(strain), elasticity.energy(strain));
  }

  private double pressureEnergy(double[] strain) {
    double trace = Math.min(elasticity.trace(strain), 0);
    return closedModulus / 2 * trace * trace;
  }

  @Override
  public double lame(double trace, double stretched, double squeezed) {
    double open = elasticity.lame() * stretched;
    return trace >= 0 ? open : open + (squeezed - stretched) * closedModulus;
  }

  @Override
  public void tangent(
      double[] strain, double stretched, double squeezed, double[] work, double[] out) {
    elasticity.stiffness(
        lame(elasticity.trace(strain), stretched, squeezed), elasticity.shear() * stretched, out);
  }
}
