package org.lipfield.api.law;

import java.util.Arrays;

/**
 * Hooke's law for an isotropic material: ψ = μ ε:ε + λ/2 (tr ε)².
 *
 * @param lame λ, reduced in plane stress
 * @param shear μ
 * @param components 3, 4 or 6: the normal strains, then the engineering shears
 */
record Elasticity(double lame, double shear, int components) {
  static Elasticity of(Hypothesis hypothesis, double young, double poisson) {
    double other = hypothesis == Hypothesis.PLANE_STRESS ? 1 - poisson : 1 - 2 * poisson;
    return new Elasticity(
        young * poisson / ((1 + poisson) * other),
        young / (2 * (1 + poisson)),
        hypothesis.components());
  }

  /** Tells whether a strain lacks its zz component. */
  boolean isPlane() {
    return components == 3;
  }

  double trace(double[] strain) {
    return isPlane() ? strain[0] + strain[1] : strain[0] + strain[1] + strain[2];
  }

  /** Returns ψ. */
  double energy(double[] strain) {
    double squares = strain[0] * strain[0] + strain[1] * strain[1];
    squares += isPlane() ? strain[2] * strain[2] / 2 : strain[2] * strain[2];
    for (int i = 3; i < components; i++) {
      squares += strain[i] * strain[i] / 2;
    }
    double trace = trace(strain);
    return shear * squares + lame / 2 * trace * trace;
  }

  /** Writes, row by row, the stiffness that has other Lamé constants in place of λ and μ. */
  void stiffness(double otherLame, double otherShear, double[] out) {
    double normal = otherLame + 2 * otherShear;
    if (isPlane()) {
      out[0] = out[4] = normal;
      out[1] = out[3] = otherLame;
      out[2] = out[5] = out[6] = out[7] = 0;
      out[8] = otherShear;
      return;
    }
    Arrays.fill(out, 0, components * components, 0);
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        out[components * i + j] = i == j ? normal : otherLame;
      }
    }
    for (int i = 3; i < components; i++) {
      out[components * i + i] = otherShear;
    }
  }

  /** Writes sym(a ⊗ b) in the order of a stress. */
  void dyad(double ax, double ay, double az, double bx, double by, double bz, double[] out) {
    out[0] = ax * bx;
    out[1] = ay * by;
    out[2] = az * bz;
    out[isPlane() ? 2 : 3] = (ax * by + ay * bx) / 2;
    if (components == 6) {
      out[4] = (ay * bz + az * by) / 2;
      out[5] = (ax * bz + az * bx) / 2;
    }
  }

  /** Adds weight · t ⊗ t to a stiffness, for a tensor t in the order of a stress. */
  void addSquare(double weight, double[] tensor, double[] stiffness) {
    for (int i = 0; i < components; i++) {
      double row = weight * tensor[i];
      for (int j = 0; j <= i; j++) {
        stiffness[components * j + i] = stiffness[components * i + j] += row * tensor[j];
      }
    }
  }

  /** Writes σ = D ε, and returns σ · ε / 2. */
  double stress(double[] stiffness, double[] strain, double[] stress) {
    // A constant size lets the compiler unroll the plane's loops.
    return isPlane()
        ? multiply(3, stiffness, strain, stress)
        : multiply(components, stiffness, strain, stress);
  }

  private static double multiply(int size, double[] stiffness, double[] strain, double[] stress) {
    double energy = 0;
    for (int i = 0; i < size; i++) {
      int row = size * i;
      double sum =
          stiffness[row] * strain[0]
              + stiffness[row + 1] * strain[1]
              + stiffness[row + 2] * strain[2];
      for (int j = 3; j < size; j++) {
        sum += stiffness[row + j] * strain[j];
      }
      stress[i] = sum;
      energy += sum * strain[i] / 2;
    }
    return energy;
  }

  /** Returns a strain of uniaxial tension along x. Its stress is {@link #uniaxialStress}. */
  double[] uniaxialStrain() {
    return isPlane()
        ? new double[] {lame + 2 * shear, -lame, 0}
        : Arrays.copyOf(new double[] {2 * (lame + shear), -lame, -lame}, components);
  }

  double uniaxialStress() {
    return isPlane() ? 4 * shear * (lame + shear) : 2 * shear * (3 * lame + 2 * shear);
  }
}
