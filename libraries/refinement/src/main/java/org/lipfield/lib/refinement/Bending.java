package org.lipfield.lib.refinement;

import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;

/**
 * The error within a quadrilateral or a hexahedron, or a wedge or a pyramid as a collapsed one.
 *
 * <p>Such an element lacks the displacements 1 − ξₖ², whose strain is sym(c ⊗ n) ξₖ with n along
 * ∇ξₖ. Let t be the rate along ξₖ of the traction on n: that of the smooth stress, less the
 * element's own. The missing displacement would release the energy ⅙ (tₙ² / (λ + 2μ) + tₛ² / μ).
 * That is the false shear which locks a long element in bending, and it needs no neighbour to show.
 */
final class Bending {
  /** Energies for a unit of volume: that of the strain's variation, and the error. */
  record Densities(double energy, double error) {}

  private final Mesh mesh;
  private final Hypothesis hypothesis;
  private final ElasticError.Solution solution;
  private final int dimension;

  Bending(Mesh mesh, Hypothesis hypothesis, ElasticError.Solution solution) {
    this.mesh = mesh;
    this.hypothesis = hypothesis;
    this.solution = solution;
    dimension = mesh.dimension();
  }

  /** Judges an element, given the smooth stress at its corners up to a constant. */
  Densities of(int element, double[][] smooth) {
    Point[] x = new Point[1 << dimension];
    Point[] u = new Point[x.length];
    for (int vertex = 0; vertex < x.length; vertex++) {
      int node = mesh.node(element, corner(element, vertex));
      x[vertex] = Domain.node(mesh, node);
      u[vertex] =
          new Point(
              solution.displacement(node, 0),
              solution.displacement(node, 1),
              dimension == 3 ? solution.displacement(node, 2) : 0);
    }
    toMonomials(x);
    toMonomials(u);
    Point[] gradients = gradients(x);
    double poisson = solution.poisson(element);
    double mu = solution.young(element) / (2 + 2 * poisson);
    double lambda =
        2 * mu * poisson / (hypothesis == Hypothesis.PLANE_STRESS ? 1 - poisson : 1 - 2 * poisson);
    // B-bar takes the variation of volume out of the element's own stress.
    double own = solution.hasMeanDilatation() ? -2 * mu / 3 : lambda;
    double energy = 0;
    double error = 0;
    for (int k = 0; k < dimension; k++) {
      // The strain's rate along ξₖ is the sum of sym(hⱼ ⊗ ∇ξⱼ), with the hourglass modes hⱼ.
      Point[] h = new Point[dimension];
      for (int j = 0; j < dimension; j++) {
        h[j] = j == k ? Geometry.ZERO : hourglass(x, u, gradients, 1 << j | 1 << k);
      }
      double hoop =
          hypothesis == Hypothesis.AXISYMMETRIC
              ? (u[1 << k].x() - u[0].x() / x[0].x() * x[1 << k].x()) / x[0].x()
              : 0;
      double trace = hoop;
      double squares = hoop * hoop;
      Point n = Geometry.unit(gradients[k]);
      Point t = tractionRate(element, smooth, k, n);
      for (int j = 0; j < dimension; j++) {
        trace += h[j].dot(gradients[j]);
        t =
            t.minus(h[j].times(mu * gradients[j].dot(n)))
                .minus(gradients[j].times(mu * h[j].dot(n)));
        for (int i = 0; i < dimension; i++) {
          squares +=
              (h[i].dot(h[j]) * gradients[i].dot(gradients[j])
                      + h[i].dot(gradients[j]) * h[j].dot(gradients[i]))
                  / 2;
        }
      }
      double normal = t.dot(n) - own * trace;
      Point shear = Geometry.across(t, n);
      energy += (own * trace * trace + 2 * mu * squares) / 6;
      error += (normal * normal / (lambda + 2 * mu) + shear.dot(shear) / mu) / 6;
    }
    return new Densities(energy, error);
  }

  /** Returns the corner at a vertex of the cube, whose bit k tells whether ξₖ is 1 or −1. */
  private int corner(int element, int vertex) {
    int round = (vertex & 3) ^ (vertex >> 1 & 1);
    return switch (mesh.cornerCount(element)) {
      case 5 -> vertex < 4 ? round : 4;
      case 6 -> Math.min(round, 2) + vertex / 4 * 3;
      default -> round + (vertex & 4);
    };
  }

  /**
   * Turns values at the vertices into coefficients of the products of those ξₖ whose bit is set.
   */
  private static void toMonomials(Point[] values) {
    for (int bit = 1; bit < values.length; bit *= 2) {
      for (int low = 0; low < values.length; low++) {
        if ((low & bit) == 0) {
          Point mean = Geometry.middle(values[low], values[low | bit]);
          values[low | bit] = values[low | bit].minus(mean);
          values[low] = mean;
        }
      }
    }
  }

  /** Returns each ∇ξₖ at the centre. */
  private Point[] gradients(Point[] x) {
    Point third = dimension == 3 ? x[4] : new Point(0, 0, 1);
    double inverse = 1 / Geometry.determinant(x[1], x[2], third);
    return new Point[] {
      x[2].cross(third).times(inverse),
      third.cross(x[1]).times(inverse),
      x[1].cross(x[2]).times(inverse)
    };
  }

  /** Returns a coefficient of the displacement, less that of its linear part on a warped cell. */
  private Point hourglass(Point[] x, Point[] u, Point[] gradients, int monomial) {
    Point mode = u[monomial];
    for (int k = 0; k < dimension; k++) {
      mode = mode.minus(u[1 << k].times(gradients[k].dot(x[monomial])));
    }
    return mode;
  }

  private Point tractionRate(int element, double[][] smooth, int k, Point n) {
    Point rate = Geometry.ZERO;
    for (int vertex = 0; vertex < 1 << dimension; vertex++) {
      double[] s = smooth[corner(element, vertex)];
      Point traction =
          new Point(
              n.dot(new Point(s[0], s[3], s[5])),
              n.dot(new Point(s[3], s[1], s[4])),
              n.dot(new Point(s[5], s[4], s[2])));
      rate = rate.plus(traction.times((2.0 * (vertex >> k & 1) - 1) / (1 << dimension)));
    }
    return rate;
  }
}
