package org.lipfield.api.law;

/** The spectral split of a strain that has a zz component: ψ± = μ Σ ⟨εᵢ⟩±² + λ/2 ⟨tr ε⟩±². */
record SolidSpectralEnergy(Elasticity elasticity) implements SplitEnergy {
  @Override
  public double tension(double[] strain) {
    return part(strain, 1);
  }

  @Override
  public double compression(double[] strain) {
    return part(strain, -1);
  }

  private double part(double[] strain, double sign) {
    double trace = Math.max(sign * elasticity.trace(strain), 0);
    return elasticity.shear()
            * PrincipalStrains.positiveSquares(strain, elasticity.components(), sign)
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

  /**
   * Of principal strains with mixed signs, one has a sign of its own. The tangent is that of the
   * other two, plus the Hessian of its square. With n its axis, that of εₙ²/2 is
   *
   * <pre>(n ⊗ n)² + Σₘ 2 εₙ / (εₙ − εₘ) sym(n ⊗ m)²</pre>
   *
   * <p>The quotient lies between 0 and 1, so equal eigenvalues need no case of their own.
   */
  @Override
  public void tangent(
      double[] strain,
      double damage,
      double stretched,
      double squeezed,
      double[] work,
      double[] out) {
    PrincipalStrains.decompose(strain, elasticity.components(), out);
    int positives = 0;
    for (int k = 0; k < 3; k++) {
      positives += out[PrincipalStrains.VALUES + k] >= 0 ? 1 : 0;
    }
    double most = positives >= 2 ? stretched : squeezed;
    double lame = lame(elasticity.trace(strain), stretched, squeezed);
    if (positives == 0 || positives == 3) {
      elasticity.stiffness(lame, elasticity.shear() * most, out);
      return;
    }
    int n = 0;
    while ((out[PrincipalStrains.VALUES + n] >= 0) != (positives == 1)) {
      n++;
    }
    int p = (n + 1) % 3;
    int q = (n + 2) % 3;
    double alone = out[PrincipalStrains.VALUES + n];
    double towardP = 2 * alone / (alone - out[PrincipalStrains.VALUES + p]);
    double towardQ = 2 * alone / (alone - out[PrincipalStrains.VALUES + q]);
    double nx = out[3 * n];
    double ny = out[3 * n + 1];
    double nz = out[3 * n + 2];
    double px = out[3 * p];
    double py = out[3 * p + 1];
    double pz = out[3 * p + 2];
    double qx = out[3 * q];
    double qy = out[3 * q + 1];
    double qz = out[3 * q + 2];
    double extra = 2 * elasticity.shear() * ((positives == 1 ? stretched : squeezed) - most);
    elasticity.stiffness(lame, elasticity.shear() * most, out);
    elasticity.dyad(nx, ny, nz, nx, ny, nz, work);
    elasticity.addSquare(extra, work, out);
    elasticity.dyad(nx, ny, nz, px, py, pz, work);
    elasticity.addSquare(extra * towardP, work, out);
    elasticity.dyad(nx, ny, nz, qx, qy, qz, work);
    elasticity.addSquare(extra * towardQ, work, out);
  }
}
