package org.lipfield.sparse.multigrid;

/** Operations on whole vectors. */
final class Vectors {
  private Vectors() {}

  /** Returns xᵀ y, for a length that three divides. */
  static double dot(double[] x, double[] y) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    for (int k = 0; k < x.length; k += 3) {
      s0 += x[k] * y[k];
      s1 += x[k + 1] * y[k + 1];
      s2 += x[k + 2] * y[k + 2];
    }
    return s0 + s1 + s2;
  }

  /** Adds a multiple of x to y. */
  static void add(double factor, double[] x, double[] y) {
    for (int k = 0; k < x.length; k++) {
      y[k] += factor * x[k];
    }
  }

  /** Sets y to x plus a multiple of y. */
  static void scaleAndAdd(double[] x, double factor, double[] y) {
    for (int k = 0; k < x.length; k++) {
      y[k] = x[k] + factor * y[k];
    }
  }
}
