package org.lipfield.lib.refinement;

import java.util.Arrays;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Shapes;

/**
 * Estimates the error of an elastic solution, as the energy of the difference between its stress
 * and a smooth one (Zienkiewicz and Zhu, 1987). Any number of threads may use it.
 *
 * <p>A simplex is judged by its mean stress. Other shapes also bend, which no mean shows, least of
 * all in a single layer: see {@link Bending}.
 */
public final class ElasticError {
  /** The components of a stress: xx, yy, zz, xy, yz and xz. */
  static final int COMPONENTS = 6;

  private final Mesh mesh;
  private final Hypothesis hypothesis;
  private final double[] centroids;

  /** A solution, by element. Elements of one label must be of one material. */
  public interface Solution {
    /** Returns a label that stress is not smoothed across, or a negative one to be left out. */
    int label(int element);

    /** Returns a component of the mean stress: xx, yy, zz, xy, yz or xz. */
    double stress(int element, int component);

    /** Returns the volume, with the thickness or the circumference. */
    double volume(int element);

    /** Returns Young's modulus. */
    double young(int element);

    /** Returns Poisson's ratio. */
    double poisson(int element);

    /** Returns the displacement of a node. It is not asked for in a mesh of simplices. */
    double displacement(int node, int axis);

    /** Tells whether each element takes the mean of its dilatation at all its points. */
    default boolean hasMeanDilatation() {
      return false;
    }
  }

  /** The squared error in energy, ½ ∫ e : C⁻¹ : e, and the elastic energy beside it. */
  public static final class Estimate {
    private final double[] errors;
    private final double energy;

    private Estimate(double[] errors, double energy) {
      this.errors = errors;
      this.energy = energy;
    }

    /** Returns the error of an element, which is 0 if it was left out. */
    public double error(int element) {
      return errors[element];
    }

    /** Returns the elastic energy of the elements that were not left out. */
    public double energy() {
      return energy;
    }

    /**
     * Returns r, the sum of the errors over the energy, or 0 with no stress. The mesh is too stiff
     * by about r / (1 − r). Simplices with an r above 0.3 have locked, by more than that says.
     */
    public double relative() {
      return energy > 0 ? Arrays.stream(errors).sum() / energy : 0;
    }
  }

  /** Prepares for any number of solutions on a mesh of any shapes. */
  public ElasticError(Mesh mesh, Hypothesis hypothesis) {
    this.mesh = mesh;
    this.hypothesis = hypothesis;
    centroids = Shapes.centroids(mesh);
  }

  /** Returns the estimate, in three passes over the elements. */
  public Estimate estimate(Solution solution) {
    Recovery recovery = new Recovery(mesh, centroids, solution);
    Bending bending = new Bending(mesh, hypothesis, solution);
    double[] errors = new double[mesh.elementCount()];
    double[] stress = new double[COMPONENTS];
    double[] sum = new double[COMPONENTS];
    double[][] smooth = new double[8][COMPONENTS];
    double energy = 0;
    for (int element = 0; element < errors.length; element++) {
      if (solution.label(element) < 0) {
        continue;
      }
      double young = solution.young(element);
      double poisson = solution.poisson(element);
      int corners = mesh.cornerCount(element);
      recovery.load(element, stress, smooth, sum);
      double density = density(stress, young, poisson);
      double error = 0;
      if (corners == mesh.dimension() + 1) {
        // The mean of (Σ Nᵢ eᵢ)² over a simplex of n corners is (Σ eᵢ² + (Σ eᵢ)²) / n (n + 1).
        for (int corner = 0; corner < corners; corner++) {
          error += density(smooth[corner], young, poisson);
        }
        error = (error + density(sum, young, poisson)) / (corners * (corners + 1));
      } else {
        Bending.Densities bent = bending.of(element, smooth);
        error = density(sum, young, poisson) / (corners * corners) + bent.error();
        density += bent.energy();
      }
      errors[element] = solution.volume(element) * error;
      energy += solution.volume(element) * density;
    }
    return new Estimate(errors, energy);
  }

  /** Returns ½ σ : C⁻¹ : σ. */
  private static double density(double[] s, double young, double poisson) {
    double trace = s[0] + s[1] + s[2];
    double squares =
        s[0] * s[0] + s[1] * s[1] + s[2] * s[2] + 2 * (s[3] * s[3] + s[4] * s[4] + s[5] * s[5]);
    return ((1 + poisson) * squares - poisson * trace * trace) / (2 * young);
  }
}
