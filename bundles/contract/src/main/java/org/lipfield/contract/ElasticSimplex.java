package org.lipfield.contract;

/** A linear triangle in plane strain, or a linear tetrahedron. */
final class ElasticSimplex {
  private ElasticSimplex() {}

  /** Returns V (λ ∂ᵢNₐ ∂ⱼNᵦ + μ ∂ⱼNₐ ∂ᵢNᵦ + μ δᵢⱼ ∇Nₐ·∇Nᵦ), with a row for each a and i. */
  static double[][] stiffness(double[][] corners, double young, double poisson) {
    int dimension = corners.length - 1;
    double[][] edges = {new double[3], new double[3], {0, 0, 1}};
    for (int k = 0; k < dimension * dimension; k++) {
      int axis = k % dimension;
      edges[k / dimension][axis] = corners[k / dimension + 1][axis] - corners[0][axis];
    }
    double determinant = dot(edges[0], cross(edges[1], edges[2]));
    double[][] gradients = new double[corners.length][3];
    for (int k = 0; k < dimension; k++) {
      double[] normal = cross(edges[(k + 1) % 3], edges[(k + 2) % 3]);
      for (int axis = 0; axis < 3; axis++) {
        gradients[k + 1][axis] = normal[axis] / determinant;
        gradients[0][axis] -= normal[axis] / determinant;
      }
    }
    double volume = Math.abs(determinant) / (dimension == 3 ? 6 : 2);
    double mu = volume * young / (2 + 2 * poisson);
    double lambda = 2 * mu * poisson / (1 - 2 * poisson);
    double[][] block = new double[dimension * corners.length][dimension * corners.length];
    for (int row = 0; row < block.length; row++) {
      for (int column = 0; column < block.length; column++) {
        double[] a = gradients[row / dimension];
        double[] b = gradients[column / dimension];
        int i = row % dimension;
        int j = column % dimension;
        block[row][column] = lambda * a[i] * b[j] + mu * (a[j] * b[i] + (i == j ? dot(a, b) : 0));
      }
    }
    return block;
  }

  private static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }
}
