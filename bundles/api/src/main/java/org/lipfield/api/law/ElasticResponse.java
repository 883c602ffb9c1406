package org.lipfield.api.law;

import java.util.Map;
import java.util.Objects;

/**
 * What a material is before its law: its elasticity, and how the energy is split.
 *
 * @param beta the share of damage that ψ⁻ feels
 */
record ElasticResponse(Elasticity elasticity, SplitEnergy parts, double beta) {
  /**
   * Returns the response for checked parameters.
   *
   * @param body the hypothesis of the body
   * @param hypothesis the one that orders the components, which may have more than the body's
   * @throws ParameterException if the split does not go with the hypothesis or the values
   */
  static ElasticResponse of(
      Hypothesis body, Hypothesis hypothesis, Split split, Map<String, Double> values) {
    double young = Objects.requireNonNull(values.get("young"));
    double poisson = Objects.requireNonNull(values.get("poisson"));
    Elasticity elasticity = Elasticity.of(hypothesis, young, poisson);
    if (split == Split.RANKINE) {
      return new ElasticResponse(elasticity, RankineEnergy.of(elasticity, body, young, poisson), 0);
    } else if (split == Split.STAR_CONVEX) {
      double ratio = Objects.requireNonNull(values.get("strength_ratio"));
      return new ElasticResponse(
          elasticity,
          StarConvexEnergy.of(elasticity, hypothesis, young, poisson, ratio),
          ratio == 1 ? 1 : 0);
    }
    double beta = Objects.requireNonNull(values.get("beta"));
    if (beta < 1 && hypothesis == Hypothesis.PLANE_STRESS) {
      throw new ParameterException(
          "beta",
          "beta below 1 is not supported in plane stress",
          "Use split = \"rankine\" in its place, beta = 1, or plane strain");
    } else if (beta < 1 && poisson < 0) {
      throw new ParameterException(
          "beta",
          "beta below 1 with a negative Poisson's ratio makes the energy non-convex",
          "Use split = \"rankine\" in its place, beta = 1, or a poisson of at least 0");
    }
    return new ElasticResponse(
        elasticity,
        elasticity.isPlane()
            ? new PlaneSpectralEnergy(elasticity)
            : new SolidSpectralEnergy(elasticity),
        beta);
  }

  double tension(double[] strain) {
    return beta == 1 ? elasticity.energy(strain) : parts.tension(strain);
  }

  double compression(double[] strain) {
    return beta == 1 ? 0 : parts.compression(strain);
  }

  /** Returns ψ⁺ + βψ⁻, which starts damage, at the uniaxial stress of the elasticity. */
  double uniaxialDrive() {
    double[] strain = elasticity.uniaxialStrain();
    return tension(strain) + beta * compression(strain);
  }

  /** Returns the modulus E′ with which a uniaxial tension σ drives damage by σ² / 2E′. */
  double onsetModulus() {
    double stress = elasticity.uniaxialStress();
    return stress * stress / (2 * uniaxialDrive());
  }
}
