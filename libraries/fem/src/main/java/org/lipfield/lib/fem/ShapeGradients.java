package org.lipfield.lib.fem;

import java.util.Arrays;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.Parallel;
import org.lipfield.lib.topology.Shape;

/**
 * What a {@link StrainOperator} needs at each integration point of a mesh, in one flat array.
 *
 * <p>A point holds its weight, and ∇N of each corner. Where strain has a hoop component, N/r of
 * each corner follows. Under B-bar, so does the mean of each ∂(tr ε)/∂u less its value here.
 */
final class ShapeGradients {
  /** Enough work to outweigh the cost of a task. No answer depends on it. */
  private static final int ELEMENTS_PER_TASK = 4096;

  final double[] data;
  private final Mesh mesh;
  private final int dimension;
  private final boolean ring;
  private final boolean bBar;

  /** The values that each corner has at a point, before those of B-bar. */
  private final int width;

  private final int[] starts;

  /** By the number of corners. */
  private final ReferenceElement[] references = new ReferenceElement[9];

  /**
   * Maps each element.
   *
   * @param hoop true if strain has the component zz beside those in the plane
   */
  ShapeGradients(Mesh mesh, Hypothesis hypothesis, boolean hoop, boolean bBar) {
    this.mesh = mesh;
    this.bBar = bBar;
    dimension = mesh.dimension();
    ring = hypothesis == Hypothesis.AXISYMMETRIC;
    width = dimension + (hoop ? 1 : 0);
    for (Shape shape : Shape.values()) {
      if (shape.dimension() == dimension) {
        references[shape.cornerCount()] = ReferenceElement.of(shape);
      }
    }
    starts = new int[mesh.elementCount() + 1];
    for (int element = 0; element < mesh.elementCount(); element++) {
      int corners = mesh.cornerCount(element);
      starts[element + 1] = Math.addExact(starts[element], points(corners) * stride(corners));
    }
    data = new double[starts[mesh.elementCount()]];
    Parallel.forRanges(
        mesh.elementCount(),
        ELEMENTS_PER_TASK,
        (from, to) -> {
          double[] jacobian = new double[9];
          for (int element = from; element < to; element++) {
            map(element, jacobian);
          }
        });
  }

  int points(int corners) {
    return references[corners].points();
  }

  /** Returns where a point starts in {@link #data}, which is at its weight. */
  int start(int element, int corners, int point) {
    return starts[element] + point * stride(corners);
  }

  /** Returns the volume that a point stands for. */
  double weight(int element, int point) {
    return data[start(element, mesh.cornerCount(element), point)];
  }

  double volume(int element) {
    int corners = mesh.cornerCount(element);
    double sum = 0;
    for (int point = 0; point < points(corners); point++) {
      sum += data[start(element, corners, point)];
    }
    return sum;
  }

  /** Returns ∫ N dV of an element's corner: its share of the element's weight and mass. */
  double share(int element, int corner) {
    int corners = mesh.cornerCount(element);
    double sum = 0;
    for (int point = 0; point < points(corners); point++) {
      sum += data[start(element, corners, point)] * references[corners].values()[point][corner];
    }
    return sum;
  }

  /** Returns how far apart the points of an element are in {@link #data}. */
  int stride(int corners) {
    return 1 + corners * (bBar ? width + dimension : width);
  }

  private void map(int element, double[] jacobian) {
    int corners = mesh.cornerCount(element);
    for (int point = 0; point < points(corners); point++) {
      map(element, references[corners], point, jacobian);
    }
    for (int dof = 0; bBar && dof < dimension * corners; dof++) {
      averageDilatation(element, corners, dof);
    }
  }

  /** ∇N = J⁻ᵀ ∂N/∂ξ. A plane element's J has a 1 for z, so that one inverse serves. */
  private void map(int element, ReferenceElement reference, int point, double[] j) {
    int corners = reference.corners();
    double[][] derivatives = reference.derivatives()[point];
    int origin = mesh.node(element, 0);
    double radius = 0;
    Arrays.fill(j, 0);
    j[8] = 3 - dimension;
    for (int corner = 0; corner < corners; corner++) {
      int node = mesh.node(element, corner);
      radius += reference.values()[point][corner] * mesh.coordinate(node, 0);
      for (int row = 0; row < dimension; row++) {
        double arm = mesh.coordinate(node, row) - mesh.coordinate(origin, row);
        for (int column = 0; column < dimension; column++) {
          j[3 * row + column] += arm * derivatives[corner][column];
        }
      }
    }
    double determinant =
        j[0] * cofactor(j, 0, 0) + j[1] * cofactor(j, 0, 1) + j[2] * cofactor(j, 0, 2);
    int at = start(element, corners, point);
    data[at++] =
        reference.weights()[point] * Math.abs(determinant) * (ring ? 2 * Math.PI * radius : 1);
    for (int row = 0; row < dimension; row++) {
      for (int column = 0; column < dimension; column++) {
        double inverse = cofactor(j, row, column) / determinant;
        for (int corner = 0; corner < corners; corner++) {
          data[at + dimension * corner + row] += inverse * derivatives[corner][column];
        }
      }
    }
    for (int corner = 0; ring && corner < corners; corner++) {
      data[at + dimension * corners + corner] = reference.values()[point][corner] / radius;
    }
  }

  private static double cofactor(double[] j, int row, int column) {
    int below = 3 * ((row + 1) % 3);
    int above = 3 * ((row + 2) % 3);
    int right = (column + 1) % 3;
    int left = (column + 2) % 3;
    return j[below + right] * j[above + left] - j[below + left] * j[above + right];
  }

  private void averageDilatation(int element, int corners, int dof) {
    double volume = 0;
    double integral = 0;
    for (int point = 0; point < points(corners); point++) {
      int at = start(element, corners, point);
      volume += data[at];
      integral += data[at] * dilatation(at, corners, dof);
    }
    for (int point = 0; point < points(corners); point++) {
      int at = start(element, corners, point);
      data[at + 1 + width * corners + dof] = integral / volume - dilatation(at, corners, dof);
    }
  }

  private double dilatation(int at, int corners, int dof) {
    boolean radial = ring && dof % 2 == 0;
    return data[at + 1 + dof] + (radial ? data[at + 1 + 2 * corners + dof / 2] : 0);
  }
}
