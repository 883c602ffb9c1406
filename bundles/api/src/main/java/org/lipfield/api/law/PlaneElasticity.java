package org.lipfield.api.law;

import java.util.Arrays;

/**
 * Isotropic elasticity in the plane, split by the signs of the principal strains and of the trace:
 * ψ± = μ Σ ⟨εᵢ⟩±² + λ/2 ⟨tr ε⟩±².
 *
 * @param lame λ, reduced in plane stress
 * @param shear μ
 */
record PlaneElasticity(double lame, double shear) {
  static PlaneElasticity of(Hypothesis hypothesis, double young, double poisson) {
    double other = hypothesis == Hypothesis.PLANE_STRAIN ? 1 - 2 * poisson : 1 - poisson;
    return new PlaneElasticity(
        young * poisson / ((1 + poisson) * other), young / (2 * (1 + poisson)));
  }

  /** Returns ψ⁺ + ψ⁻. */
  double energy(double xx, double yy, double gamma) {
    return shear * (xx * xx + yy * yy + gamma * gamma / 2) + lame / 2 * (xx + yy) * (xx + yy);
  }

  /** Returns ψ⁺. The energy ψ⁻ of a strain is ψ⁺ of its opposite. */
  double tension(double xx, double yy, double gamma) {
    double radius = Math.sqrt((xx - yy) * (xx - yy) + gamma * gamma) / 2;
    double major = Math.max((xx + yy) / 2 + radius, 0);
    double minor = Math.max((xx + yy) / 2 - radius, 0);
    double trace = Math.max(xx + yy, 0);
    return shear * (major * major + minor * minor) + lame / 2 * trace * trace;
  }

  /** Writes the Hessian of {@code stretched} ψ⁺ + {@code squeezed} ψ⁻, row by row. */
  void tangent(double[] strain, double stretched, double squeezed, double[] out) {
    double mean = (strain[0] + strain[1]) / 2;
    double half = (strain[0] - strain[1]) / 2;
    double radius = stretched == squeezed ? 0 : Math.sqrt(half * half + strain[2] * strain[2] / 4);
    double volumetric = lame * (mean >= 0 ? stretched : squeezed);
    // With principal strains of one sign, equal ones included, the response is isotropic.
    boolean mixed = mean - radius < 0 && mean + radius > 0;
    double isotropic = shear * (!mixed && mean >= 0 ? stretched : squeezed);
    Arrays.fill(out, 0, 9, 0);
    out[0] = out[4] = volumetric + 2 * isotropic;
    out[1] = out[3] = volumetric;
    out[8] = isotropic;
    if (mixed) {
      double cos = half / radius;
      double sin = strain[2] / (2 * radius);
      double extra = shear * (stretched - squeezed);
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
