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
 * elastic energies of tension and compression, as the {@link Split} divides them. Components are
 * ordered as the {@link Hypothesis} says.
 */
public final class Material {
  /** The least share of stiffness in {@link #respond}, so that broken-off pieces stay solvable. */
  private static final double RESIDUAL_STIFFNESS = 1e-9;

  private final Hypothesis hypothesis;
  private final Split split;
  private final Calibration calibration;
  private final ElasticResponse response;
  private final Elasticity elasticity;
  private final Curve g;
  private final Curve h;
  private final double beta;
  private final double yc;

  private Material(Hypothesis hypothesis, Split split, Calibration calibration) {
    this.hypothesis = hypothesis;
    this.split = split;
    this.calibration = calibration;
    response = ElasticResponse.of(calibration.body(), hypothesis, split, calibration.values());
    elasticity = response.elasticity();
    g = calibration.softening().degradation();
    h = calibration.softening().dissipation();
    beta = response.beta();
    yc = calibration.yc();
  }

  /**
   * Returns a material with the spectral split.
   *
   * @param values the parameters by name, as in a case file
   * @throws ParameterException if one is unknown, missing or out of range, or makes the law
   *     non-convex
   */
  public static Material of(DamageLaw law, Hypothesis hypothesis, Map<String, Double> values) {
    return of(law, hypothesis, Split.SPECTRAL, values);
  }

  /**
   * Returns a material.
   *
   * @param values the parameters by name, as in a case file
   * @throws ParameterException if one is unknown, missing or out of range, or makes the law
   *     non-convex, or if a derivative of the law's curves disagrees with finite differences
   */
  public static Material of(
      DamageLaw law, Hypothesis hypothesis, Split split, Map<String, Double> values) {
    return new Material(hypothesis, split, Calibration.of(law, hypothesis, split, values));
  }

  /** Returns the parameters that every law has under the spectral split, then those of this law. */
  public static List<Parameter> parameters(DamageLaw law) {
    return parameters(law, Split.SPECTRAL);
  }

  /** Returns the parameters that every law has under a split, and then those of this law. */
  public static List<Parameter> parameters(DamageLaw law, Split split) {
    return Calibration.parameters(law, split);
  }

  /**
   * Returns a plane-strain material as one that takes (xx, yy, zz, 2xy), with the same calibration.
   * Under heat, the mechanical zz strain is not 0. Any other material returns itself.
   */
  public Material withTransverseStrain() {
    return hypothesis == Hypothesis.PLANE_STRAIN
        ? new Material(Hypothesis.AXISYMMETRIC, split, calibration)
        : this;
  }

  /**
   * Returns this material as one that takes the six components, with the same calibration. Under
   * the Rankine split, a plane body's material still opens only in its plane.
   */
  public Material asSolid() {
    return hypothesis == Hypothesis.SOLID
        ? this
        : new Material(Hypothesis.SOLID, split, calibration);
  }

  /** Returns the hypothesis that orders its components. */
  public Hypothesis hypothesis() {
    return hypothesis;
  }

  /** Returns the number of components of a strain or a stress. */
  public int components() {
    return elasticity.components();
  }

  /** Returns the split of the elastic energy. */
  public Split split() {
    return split;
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

  /** Returns the stress at which damage starts under uniaxial tension along x. */
  public double onsetStress() {
    return calibration.onsetStress();
  }

  /**
   * Returns the greatest modulus λ + 2μ of a pressure wave, at any strain and damage. Under the
   * star-convex split, a closed crack may be stiffer than the sound material.
   */
  public double waveModulus() {
    return Math.max(elasticity.lame() + 2 * elasticity.shear(), response.parts().closedModulus());
  }

  /** Tells whether stress is linear in strain at any damage, as it is when β = 1. */
  public boolean isSymmetric() {
    return beta == 1;
  }

  /**
   * Computes stress and its exact tangent at one point. A billionth of the stiffness is always
   * kept. Under the star-convex split, the tangent is the same to the last bit for all strains
   * whose traces have one sign.
   *
   * @param stress receives the stress
   * @param tangent receives its derivative with respect to strain, row by row
   * @return the stored energy density
   */
  public double respond(double[] strain, double damage, double[] stress, double[] tangent) {
    double stretched = degradation(damage);
    double squeezed = isSymmetric() ? stretched : degradation(beta * damage);
    if (stretched == squeezed) {
      elasticity.stiffness(elasticity.lame() * stretched, elasticity.shear() * stretched, tangent);
    } else {
      response.parts().tangent(strain, damage, stretched, squeezed, stress, tangent);
    }
    // The energy is homogeneous of degree 2 in strain, so the tangent is also the secant.
    return elasticity.stress(tangent, strain, stress);
  }

  /** Returns the zz strain, which is 0 in plane strain. */
  public double transverseStrain(double[] strain) {
    return switch (hypothesis) {
      case PLANE_STRAIN -> 0;
      case PLANE_STRESS -> -elasticity.lame() / (2 * elasticity.shear()) * (strain[0] + strain[1]);
      case AXISYMMETRIC, SOLID -> strain[2];
    };
  }

  /** Returns the zz stress, which is 0 in plane stress. */
  public double transverseStress(double[] strain, double damage) {
    if (!elasticity.isPlane()) {
      double[] stress = new double[components()];
      respond(strain, damage, stress, new double[stress.length * stress.length]);
      return stress[2];
    }
    return hypothesis == Hypothesis.PLANE_STRESS
        ? 0
        : response
            .parts()
            .transverseStress(strain, damage, degradation(damage), degradation(beta * damage));
  }

  /** Returns g(d), the share of stiffness that is left, which is at least a billionth. */
  public double degradation(double damage) {
    return Math.max(g.value(damage), RESIDUAL_STIFFNESS);
  }

  /** Returns Yc h(d), the energy density dissipated in reaching a damage. */
  public double dissipation(double damage) {
    return yc * h.value(damage);
  }

  /**
   * Returns the energy density that drives g(d): ψ⁺, or all of it when β = 1. {@link
   * Split#STAR_CONVEX} bounds it under pressure, and {@link Split#RANKINE} counts only an opening
   * along the principal axes.
   */
  public double tension(double[] strain) {
    return response.tension(strain);
  }

  /** Returns the rest of the sound material's energy density, which drives g(βd). */
  public double compression(double[] strain) {
    return response.compression(strain);
  }

  /**
   * Returns f as a function of damage, for one strain in each element.
   *
   * @param strains the components of each element's strain, one element after another
   * @throws IllegalArgumentException if a strain is incomplete or not finite
   */
  public Potential potential(double[] strains) {
    double[] strain = new double[components()];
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
