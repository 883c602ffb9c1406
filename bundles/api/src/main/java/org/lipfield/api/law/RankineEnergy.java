package org.lipfield.api.law;

/**
 * The Rankine split: damaged material bears no tension. In n dimensions it opens freely by any
 * strain η with η + κ tr η I ⪰ 0, so ψ⁻ is the least ψ(ε − η), and ψ⁺ = ψ − ψ⁻. With the principal
 * stresses σᵢ of the sound material in falling order, and β = κ / (1 + nκ),
 *
 * <pre>
 * bᵢ = σᵢ − β Σ σⱼ                      γ = λ (1 − nβ)² + 2μ (nβ² − 2β)
 * s = γ (b₁ + … + bₘ) / (2μ + mγ)       ψ⁺ = Σ bᵢ (bᵢ − s) / 4μ, over i ≤ m
 * </pre>
 *
 * <p>where m, the number of open directions, is the largest with bₘ ≥ s.
 *
 * <p>Damage is driven by ψ⁺ at κ = 0, which with one direction open is σ₁² / 2(λ + 2μ). Stress
 * takes κ = (1 − c) / 2c, with c = 1 − d⁴/2: the cosine of the angle by which an opening may leave
 * an element's normal. So the ridge of a crack may open up to 60° askew and does not lock, while
 * its flanks stay solid.
 *
 * <p>A plane body opens only in its plane, also when its strain has more components, as under heat
 * or in a plugin's model.
 *
 * @param directions n
 * @param lame λ, reduced in plane stress
 * @param transverse what ε_zz adds to each stress in those directions: λ, or 0 in plane stress
 */
record RankineEnergy(Elasticity elasticity, int directions, double lame, double transverse)
    implements SplitEnergy {
  /** Returns the split of a body under a hypothesis, whose strains are those of an elasticity. */
  static RankineEnergy of(Elasticity elasticity, Hypothesis body, double young, double poisson) {
    Elasticity own = Elasticity.of(body, young, poisson);
    return new RankineEnergy(
        elasticity,
        own.isPlane() ? 2 : 3,
        own.lame(),
        body == Hypothesis.PLANE_STRESS ? 0 : own.lame());
  }

  @Override
  public double tension(double[] strain) {
    int size = elasticity.components();
    double mean;
    double radius;
    double lone = Double.NEGATIVE_INFINITY;
    if (directions == 2) {
      mean = (strain[0] + strain[1]) / 2;
      radius = PrincipalStrains.planeRadius(strain, size);
    } else {
      double j2 = PrincipalStrains.secondInvariant(strain, size);
      double far = PrincipalStrains.farthest(strain, size, j2);
      lone = elasticity.trace(strain) / 3 + far;
      mean = lone - 1.5 * far;
      radius = Math.sqrt(Math.max(j2 - 0.75 * far * far, 0));
    }
    double twice = 2 * elasticity.shear();
    double shift = shift(strain, 0);
    double b1 = shift + twice * Math.max(mean + radius, lone);
    if (b1 <= 0) {
      return 0;
    }
    double b2 = shift + twice * Math.max(mean - radius, Math.min(mean + radius, lone));
    double b3 = shift + twice * Math.min(mean - radius, lone);
    double s = threshold(b1, b2, b3, lame);
    return (b1 * (b1 - s) + (b2 > s ? b2 * (b2 - s) : 0) + (b3 > s ? b3 * (b3 - s) : 0))
        / (2 * twice);
  }

  @Override
  public double compression(double[] strain) {
    return Math.max(elasticity.energy(strain) - tension(strain), 0);
  }

  /** The crack opens in the plane, so σ_zz = ν (σ_xx + σ_yy) as in the sound material. */
  @Override
  public double transverseStress(
      double[] strain, double damage, double stretched, double squeezed) {
    double[] stress = new double[3];
    double[] tangent = new double[9];
    tangent(strain, damage, stretched, squeezed, stress, tangent);
    elasticity.stress(tangent, strain, stress);
    return lame / (2 * (lame + elasticity.shear())) * (stress[0] + stress[1]);
  }

  /**
   * With nᵢ the principal axes, aᵢ = ∂bᵢ/∂ε and ξᵢ = ⟨bᵢ − s⟩₊ / 2μ, the Hessian of ψ⁺ is
   *
   * <pre>
   * (Σ aᵢ)² / m (2μ + mγ) + Σ (aᵢ − aⱼ)² / 2μm + Σ 8μ² (ξᵢ − ξⱼ) / (bᵢ − bⱼ) sym(nᵢ ⊗ nⱼ)²
   * </pre>
   *
   * <p>The first two sums run over the open directions, and the last over all pairs. Its quotient
   * is 1/2μ between two open directions, so equal eigenvalues need no case of their own.
   */
  @Override
  public void tangent(
      double[] strain,
      double damage,
      double stretched,
      double squeezed,
      double[] work,
      double[] out) {
    double mu = elasticity.shear();
    double askew = damage * damage * damage * damage / 2; // 1 − c
    double beta = askew / (2 * (1 - askew) + directions * askew);
    double dilation = 1 - directions * beta;
    double gamma = lame * dilation * dilation + 2 * mu * beta * (directions * beta - 2);
    double shift = shift(strain, beta);

    // The axes are n, p and q. A plane has only the components x and y of the first two.
    double nx;
    double ny;
    double nz = 0;
    double px;
    double py;
    double pz = 0;
    double qx = 0;
    double qy = 0;
    double qz = 1;
    double b1;
    double b2;
    double b3 = Double.NEGATIVE_INFINITY;
    if (directions == 2) {
      PrincipalStrains.decomposePlane(strain, elasticity.components(), out);
      nx = py = out[0];
      ny = out[1];
      px = -ny;
      b1 = shift + 2 * mu * out[2];
      b2 = shift + 2 * mu * out[3];
    } else {
      PrincipalStrains.decompose(strain, elasticity.components(), out);
      PrincipalStrains.sort(out);
      nx = out[0];
      ny = out[1];
      nz = out[2];
      px = out[3];
      py = out[4];
      pz = out[5];
      qx = out[6];
      qy = out[7];
      qz = out[8];
      b1 = shift + 2 * mu * out[PrincipalStrains.VALUES];
      b2 = shift + 2 * mu * out[PrincipalStrains.VALUES + 1];
      b3 = shift + 2 * mu * out[PrincipalStrains.VALUES + 2];
    }
    double s = threshold(b1, b2, b3, gamma);
    int open = b1 <= 0 ? 0 : b2 < s ? 1 : b3 < s ? 2 : 3;
    boolean apart = open == (elasticity.isPlane() ? 2 : 3);
    double kept = apart ? stretched : squeezed;
    elasticity.stiffness(elasticity.lame() * kept, mu * kept, out);
    if (open == 0 || apart) {
      return;
    }

    double lost = stretched - squeezed;
    if (open == 1) {
      elasticity.dyad(nx, ny, nz, 2 * mu * nx, 2 * mu * ny, 2 * mu * nz, work);
    } else {
      elasticity.dyad(qx, qy, qz, -2 * mu * qx, -2 * mu * qy, -2 * mu * qz, work);
    }
    for (int k = 0; k < (elasticity.isPlane() ? 2 : 3); k++) {
      work[k] +=
          (open == 2 ? 2 * mu : 0)
              + open * (k < directions ? lame * dilation - 2 * mu * beta : transverse * dilation);
    }
    elasticity.addSquare(lost / (open * (2 * mu + open * gamma)), work, out);
    elasticity.dyad(nx, ny, nz, px, py, pz, work);
    elasticity.addSquare(4 * mu * lost * (open == 2 ? 1 : (b1 - s) / (b1 - b2)), work, out);
    if (open == 2) {
      elasticity.dyad(nx + px, ny + py, nz + pz, nx - px, ny - py, nz - pz, work);
      elasticity.addSquare(mu * lost, work, out);
    }
    if (directions == 3) {
      elasticity.dyad(nx, ny, nz, qx, qy, qz, work);
      elasticity.addSquare(4 * mu * lost * (b1 - s) / (b1 - b3), work, out);
    }
    if (directions == 3 && open == 2) {
      elasticity.dyad(px, py, pz, qx, qy, qz, work);
      elasticity.addSquare(4 * mu * lost * (b2 - s) / (b2 - b3), work, out);
    }
  }

  /** Returns bᵢ − 2μ εᵢ, which is the same for each i. */
  private double shift(double[] strain, double beta) {
    double inPlane = strain[0] + strain[1];
    double across = elasticity.isPlane() ? 0 : strain[2];
    return (1 - directions * beta) * (lame * inPlane + transverse * across)
        - 2 * elasticity.shear() * beta * (directions == 2 ? inPlane : inPlane + across);
  }

  /** Returns s, for b₁ ≥ b₂ ≥ b₃. */
  private double threshold(double b1, double b2, double b3, double gamma) {
    double twice = 2 * elasticity.shear();
    double s = gamma * b1 / (twice + gamma);
    s = b2 < s ? s : gamma * (b1 + b2) / (twice + 2 * gamma);
    return b3 < s ? s : gamma * (b1 + b2 + b3) / (twice + 3 * gamma);
  }
}
