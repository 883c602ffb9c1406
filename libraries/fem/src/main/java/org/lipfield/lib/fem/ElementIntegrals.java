package org.lipfield.lib.fem;

/**
 * The strain at the points of one element at a time, and each point's share of ∫ Bᵀ σ dV and of ∫
 * Bᵀ D B dV. It knows no material. Each thread has its own.
 */
final class ElementIntegrals {
  private final ShapeGradients gradients;
  private final StrainOperator operator;
  private final double[] shape;
  private final int dimension;
  private final int normals;
  private final double[] column;
  private final double[] product;
  private int corners;
  private int points;
  private int start;
  private int stride;
  private double volume;

  /** Prepares for a strain of so many components. */
  ElementIntegrals(
      ShapeGradients gradients, StrainOperator operator, int dimension, int components) {
    this.gradients = gradients;
    this.operator = operator;
    this.dimension = dimension;
    shape = gradients.data;
    normals = StrainOperator.normals(components);
    column = new double[components];
    product = new double[components];
  }

  void select(int element, int corners) {
    this.corners = corners;
    points = gradients.points(corners);
    start = gradients.start(element, corners, 0);
    stride = gradients.stride(corners);
    volume = weight(0);
    for (int point = 1; point < points; point++) {
      volume += weight(point);
    }
  }

  int points() {
    return points;
  }

  /** Returns the number of components of displacement that the element has. */
  int size() {
    return dimension * corners;
  }

  /** Returns the volume w that a point stands for. */
  double weight(int point) {
    return shape[start + point * stride];
  }

  /** Returns that volume over the element's. */
  double share(int point) {
    return points == 1 ? 1 : weight(point) / volume;
  }

  /** Writes ε = B u − α ΔT I. */
  void strain(int point, double[] u, double thermal, double[] out) {
    operator.strain(shape, gradientsAt(point), corners, u, out);
    for (int k = 0; thermal != 0 && k < normals; k++) {
      out[k] -= thermal;
    }
  }

  /** f += w Bᵀ σ. */
  void addForce(int point, double[] stress, double[] f) {
    operator.addForces(shape, gradientsAt(point), corners, weight(point), stress, f, 0);
  }

  /** f += w Bᵀ D ε. */
  void addForce(int point, double[] d, double[] strain, double[] f) {
    multiply(d, strain);
    addForce(point, product, f);
  }

  /** K += w Bᵀ D B, a column of B at a time. K is symmetric, and has rows of {@link #size}. */
  void addStiffness(int point, double[] d, double[] k) {
    int at = gradientsAt(point);
    for (int corner = 0, row = 0; corner < corners; corner++) {
      for (int axis = 0; axis < dimension; axis++, row += size()) {
        operator.column(shape, at, corners, corner, axis, column); // Bⱼ
        multiply(d, column); // D Bⱼ
        operator.addForces(shape, at, corners, weight(point), product, k, row); // w Bᵀ D Bⱼ
      }
    }
  }

  private int gradientsAt(int point) {
    return start + point * stride + 1;
  }

  private void multiply(double[] d, double[] strain) {
    for (int i = 0, k = 0; i < product.length; i++) {
      double sum = 0;
      for (int j = 0; j < product.length; j++) {
        sum += d[k++] * strain[j];
      }
      product[i] = sum;
    }
  }
}
