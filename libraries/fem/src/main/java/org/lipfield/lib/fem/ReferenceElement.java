package org.lipfield.lib.fem;

import java.util.Arrays;
import org.lipfield.lib.topology.Shape;

/**
 * The shape functions of a cell at its integration points. Immutable.
 *
 * <p>Every cell is a product of simplices: a quadrilateral of two segments, a wedge of a triangle
 * and a segment. A pyramid is a hexahedron whose top has shrunk to a point.
 *
 * @param weights of each point, in the cell's own coordinates ξ
 * @param values N, by point and corner
 * @param derivatives ∂N/∂ξ, by point, corner and axis
 */
record ReferenceElement(double[] weights, double[][] values, double[][][] derivatives) {
  /**
   * Returns the rule for stiffness: one point in a simplex, and 2, 2 × 2 or 2 × 2 × 2 otherwise.
   */
  static ReferenceElement of(Shape shape) {
    return shape.isSimplex() ? simplex(shape.dimension(), false) : quadratic(shape);
  }

  /** Returns a rule that integrates the product of two shape functions. */
  static ReferenceElement quadratic(Shape shape) {
    return switch (shape) {
      case SEGMENT, TRIANGLE, TETRAHEDRON -> simplex(shape.dimension(), true);
      case QUADRILATERAL -> quadratic(Shape.SEGMENT).extruded().merged(0, 1, 3, 2);
      case WEDGE -> quadratic(Shape.TRIANGLE).extruded();
      case HEXAHEDRON -> quadratic(Shape.QUADRILATERAL).extruded();
      case PYRAMID -> quadratic(Shape.HEXAHEDRON).merged(0, 1, 2, 3, 4, 4, 4, 4);
    };
  }

  int points() {
    return weights.length;
  }

  int corners() {
    return values[0].length;
  }

  int dimension() {
    return derivatives[0][0].length;
  }

  /** N is the barycentric coordinates. The quadratic rule has a point toward each corner. */
  private static ReferenceElement simplex(int dimension, boolean quadratic) {
    int corners = dimension + 1;
    int points = quadratic ? corners : 1;
    double far = (quadratic ? 1 - 1 / Math.sqrt(corners + 1) : 1) / corners;
    double[] weights = new double[points];
    double[][] values = new double[points][corners];
    double[][][] derivatives = new double[points][corners][dimension];
    for (int point = 0; point < points; point++) {
      weights[point] = 1.0 / (points * (dimension == 3 ? 6 : dimension));
      Arrays.fill(values[point], far);
      values[point][point] = 1 - dimension * far;
      for (int axis = 0; axis < dimension; axis++) {
        derivatives[point][0][axis] = -1;
        derivatives[point][axis + 1][axis] = 1;
      }
    }
    return new ReferenceElement(weights, values, derivatives);
  }

  /** Returns the product with a segment: the corners at its start, and then those at its end. */
  private ReferenceElement extruded() {
    ReferenceElement segment = simplex(1, true);
    ReferenceElement product = blank(2 * points(), 2 * corners(), dimension() + 1);
    for (int point = 0; point < product.points(); point++) {
      int p = point % points();
      int q = point / points();
      product.weights[point] = weights[p] * segment.weights[q];
      for (int corner = 0; corner < product.corners(); corner++) {
        int a = corner % corners();
        int b = corner / corners();
        product.values[point][corner] = values[p][a] * segment.values[q][b];
        for (int axis = 0; axis < dimension(); axis++) {
          product.derivatives[point][corner][axis] = derivatives[p][a][axis] * segment.values[q][b];
        }
        product.derivatives[point][corner][dimension()] =
            values[p][a] * segment.derivatives[q][b][0];
      }
    }
    return product;
  }

  /** Renumbers the corners. Those that get one number become one corner. */
  private ReferenceElement merged(int... numbers) {
    int corners = Arrays.stream(numbers).max().orElseThrow() + 1;
    ReferenceElement merged = blank(points(), corners, dimension());
    for (int point = 0; point < points(); point++) {
      merged.weights[point] = weights[point];
      for (int corner = 0; corner < numbers.length; corner++) {
        merged.values[point][numbers[corner]] += values[point][corner];
        for (int axis = 0; axis < dimension(); axis++) {
          merged.derivatives[point][numbers[corner]][axis] += derivatives[point][corner][axis];
        }
      }
    }
    return merged;
  }

  private static ReferenceElement blank(int points, int corners, int dimension) {
    return new ReferenceElement(
        new double[points], new double[points][corners], new double[points][corners][dimension]);
  }
}
