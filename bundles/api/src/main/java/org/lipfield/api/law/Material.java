package org.lipfield.api.law;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.lipfield.api.damage.Potential;

/**
 * An isotropic elastic material that softens by a {@link DamageLaw}. Immutable, and safe to share
 * between threads.
 *
 * <p>Its energy density is f(ε, d) = g(d) ψ⁺(ε) + g(βd) ψ⁻(ε) + Yc h(d), where ψ⁺ and ψ⁻ are the
 * elastic energies of tension and compression. Components are ordered as the {@link Hypothesis}
 * says.
 */
public final class Material {
  /** The least share of stiffness in {@link #respond}, so that broken-off pieces stay solvable. */
  private static final double RESIDUAL_STIFFNESS = 1e-9;

  private final Hypothesis hypothesis;
  private final Calibration calibration;
  private final PlaneElasticity elasticity;
  private final Curve g;
  private final Curve h;
  private final double beta;
  private final double yc;

  private Material(Hypothesis hypothesis, Calibration calibration) {
    this.hypothesis = hypothesis;
    this.calibration = calibration;
    elasticity =
        PlaneElasticity.of(hypothesis, calibration.value("young"), calibration.value("poisson"));
    g = calibration.softening().degradation();
    h = calibration.softening().dissipation();
    beta = calibration.value("beta");
    yc = calibration.yc();
    if (beta < 1 && hypothesis == Hypothesis.PLANE_STRESS) {
      throw new ParameterException(
          "beta", "beta below 1 is not supported in plane stress", "Use beta = 1, or plane strain");
    } else if (beta < 1 && elasticity.lame() < 0) {
      throw new ParameterException(
          "beta",
          "beta below 1 with a negative Poisson's ratio makes the energy non-convex",
          "Use beta = 1, or a poisson of at least 0");
    }
  }

  /**
   * Returns a material.
   *
   * @param values the parameters by name, as in a case file
   * @throws ParameterException if one is unknown, missing or out of range, or makes the law
   *     non-convex
   */
  public static Material of(DamageLaw law, Hypothesis hypothesis, Map<String, Double> values) {
    return new Material(hypothesis, Calibration.of(law, hypothesis, values));
  }

  /** Returns the parameters that every law has, and then those of this law. */
  public static List<Parameter> parameters(DamageLaw law) {
    return Calibration.parameters(law);
  }

  /** Returns the parameters as they were given, with the defaults of the others. */
  public Map<String, Double> values() {
    return calibration.values();
  }

  /** Returns the regularising length l. */
  public double length() {
    return calibration.value("length");
  }

  /** Returns the critical energy density Yc. */
  public double yc() {
    return yc;
  }

  /** Returns the fracture energy Gc that a fully formed band dissipates for each unit of area. */
  public double gc() {
    return calibration.gc();
  }

  /** Returns the stress at which damage starts under uniaxial tension in the plane. */
  public double onsetStress() {
    double lame = elasticity.lame();
    double shear = elasticity.shear();
    double[] strain = {lame + 2 * shear, -lame, 0};
    double stress = 4 * shear * (lame + shear);
    return stress
        * Math.sqrt(
            -yc * h.slope(0) / (g.slope(0) * (tension(strain) + beta * compression(strain))));
  }

  /** Tells whether stress is linear in strain at any damage, as it is when β = 1. */
  public boolean isSymmetric() {
    return beta == 1;
  }

  /**
   * Computes stress and its exact tangent at one point. A billionth of the stiffness is always
   * kept.
   *
   * @param stress receives the stress
   * @param tangent receives its derivative with respect to strain, row by row
   * @return the stored energy density
   */
  public double respond(double[] strain, double damage, double[] stress, double[] tangent) {
    double stretched = stiffnessLeft(damage);
    double squeezed = isSymmetric() ? stretched : stiffnessLeft(beta * damage);
    elasticity.tangent(strain, stretched, squeezed, tangent);
    // The energy is homogeneous of degree 2 in strain, so the tangent is also the secant.
    double energy = 0;
    for (int i = 0; i < 3; i++) {
      stress[i] =
          tangent[3 * i] * strain[0]
              + tangent[3 * i + 1] * strain[1]
              + tangent[3 * i + 2] * strain[2];
      energy += stress[i] * strain[i] / 2;
    }
    return energy;
  }

  /** Returns the strain across the plane, which is 0 in plane strain. */
  public double transverseStrain(double[] strain) {
    return hypothesis == Hypothesis.PLANE_STRAIN
        ? 0
        : -elasticity.lame() / (2 * elasticity.shear()) * (strain[0] + strain[1]);
  }

  /** Returns the stress across the plane, which is 0 in plane stress. */
  public double transverseStress(double[] strain, double damage) {
    double trace = strain[0] + strain[1];
    return hypothesis == Hypothesis.PLANE_STRESS
        ? 0
        : stiffnessLeft(trace >= 0 ? damage : beta * damage) * elasticity.lame() * trace;
  }

  private double stiffnessLeft(double damage) {
    return Math.max(g.value(damage), RESIDUAL_STIFFNESS);
  }

  /** Returns Yc h(d), the energy density dissipated in reaching a damage. */
  public double dissipation(double damage) {
    return yc * h.value(damage);
  }

  /** Returns the energy density that g(d) multiplies: ψ⁺, or all of it when β = 1. */
  public double tension(double[] strain) {
    return isSymmetric()
        ? elasticity.energy(strain[0], strain[1], strain[2])
        : elasticity.tension(strain[0], strain[1], strain[2]);
  }

  /** Returns the energy density that g(βd) multiplies: ψ⁻, or none when β = 1. */
  public double compression(double[] strain) {
    return isSymmetric() ? 0 : elasticity.tension(-strain[0], -strain[1], -strain[2]);
  }

  /**
   * Returns f as a function of damage, for one strain in each element.
   *
   * @param strains the components of each element's strain, one element after another
   * @throws IllegalArgumentException if a strain is incomplete or not finite
   */
  public Potential potential(double[] strains) {
    double[] strain = new double[hypothesis.components()];
    if (strains.length % strain.length != 0) {
      throw new IllegalArgumentException(
          strains.length
              + " values are not "
              + strain.length
              + " strain components for each element");
    }
    double[] tension = new double[strains.length / strain.length];
    double[] compression = new double[tension.length];
    for (int element = 0; element < tension.length; element++) {
      System.arraycopy(strains, strain.length * element, strain, 0, strain.length);
      tension[element] = tension(strain);
      compression[element] = compression(strain);
      if (!Double.isFinite(tension[element] + compression[element])) {
        throw new IllegalArgumentException(
            "the strain of element " + element + " is " + Arrays.toString(strain));
      }
    }
    return potential(tension, compression);
  }

  /**
   * Returns f as a function of damage, for elements with any number of integration points. The
   * arrays are not copied, so the potential follows their changes.
   *
   * @param tension for each element, the mean of {@link #tension} over its points
   * @param compression likewise for {@link #compression}
   */
  public Potential potential(double[] tension, double[] compression) {
    if (tension.length != compression.length) {
      throw new IllegalArgumentException(
          tension.length
              + " energies of tension were given with "
              + compression.length
              + " of compression");
    }
    boolean damagedInCompression = beta > 0 && beta < 1;
    return new Potential() {
      @Override
      public int size() {
        return tension.length;
      }

      @Override
      public double value(int element, double d) {
        double squeezed = damagedInCompression ? g.value(beta * d) : 1;
        return tension[element] * g.value(d) + compression[element] * squeezed + yc * h.value(d);
      }

      @Override
      public double slope(int element, double d) {
        double squeezed = damagedInCompression ? beta * g.slope(beta * d) : 0;
        return tension[element] * g.slope(d) + compression[element] * squeezed + yc * h.slope(d);
      }

      @Override
      public double curvature(int element, double d) {
        double squeezed = damagedInCompression ? beta * beta * g.curvature(beta * d) : 0;
        return tension[element] * g.curvature(d)
            + compression[element] * squeezed
            + yc * h.curvature(d);
      }
    };
  }
}
