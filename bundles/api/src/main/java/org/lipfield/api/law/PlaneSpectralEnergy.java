package org.lipfield.api.law;

/** The spectral split of a strain (xx, yy, 2xy): ψ± = μ Σ ⟨εᵢ⟩±² + λ/2 ⟨tr ε⟩±². */
record PlaneSpectralEnergy(Elasticity elasticity) implements SplitEnergy {
  @Override
  public double tension(double[] strain) {
    return positivePart(strain[0], strain[1], strain[2]);
  }

  @Override
  public double compression(double[] strain) {
    return positivePart(-strain[0], -strain[1], -strain[2]);
  }

  private double positivePart(double xx, double yy, double gamma) {
    double radius = Math.sqrt((xx - yy) * (xx - yy) + gamma * gamma) / 2;
    double major = Math.max((xx + yy) / 2 + radius, 0);
    double minor = Math.max((xx + yy) / 2 - radius, 0);
    double trace = Math.max(xx + yy, 0);
    return elasticity.shear() * (major * major + minor * minor)
        + elasticity.lame() / 2 * trace * trace;
  }

  @Override
  public double transverseStress(
      double[] strain, double damage, double stretched, double squeezed) {
    double trace = elasticity.trace(strain);
    return lame(trace, stretched, squeezed) * trace;
  }

  /** Returns what multiplies tr ε in each normal stress. */
  private double lame(double trace, double stretched, double squeezed) {
    return elasticity.lame() * (trace >= 0 ? stretched : squeezed);
  }

  @Override
  public void tangent(
      double[] strain,
      double damage,
      double stretched,
      double squeezed,
      double[] work,
      double[] out) {
    double mean = (strain[0] + strain[1]) / 2;
    double half = (strain[0] - strain[1]) / 2;
    double radius = Math.sqrt(half * half + strain[2] * strain[2] / 4);
    // With principal strains of one sign, equal ones included, the response is isotropic.
    boolean mixed = mean - radius < 0 && mean + radius > 0;
    elasticity.stiffness(
        lame(mean, stretched, squeezed),
        elasticity.shear() * (!mixed && mean >= 0 ? stretched : squeezed),
        out);
    if (mixed) {
      double cos = half / radius;
      double sin = strain[2] / (2 * radius);
      double extra = elasticity.shear() * (stretched - squeezed);
      addSquare(extra / 2, 1 + cos, 1 - cos, sin, out); // along the major strain
      addSquare(extra * (mean + radius) / (2 * radius), -sin, sin, cos, out); // as its axis turns
    }
  }

  private static void addSquare(double weight, double a, double b, double c, double[] out) {
    out[0] += weight * a * a;
    out[4] += weight * b * b;
    out[8] += weight * c * c;
    out[3] = out[1] += weight * a * b;
    out[6] = out[2] += weight * a * c;
    out[7] = out[5] += weight * b * c;
  }
}
