package org.lipfield.api.law;

/**
 * The eigenvalues and eigenvectors of a strain (xx, yy, zz, 2xy) or (xx, yy, zz, 2xy, 2yz, 2xz).
 *
 * <p>The eigenvalue farthest from the mean is a simple root of the characteristic cubic, so it and
 * its vector are accurate however close the other two are. Those then come from a 2 × 2 problem in
 * the plane normal to it.
 */
final class PrincipalStrains {
  /** Where {@link #decompose} puts the three eigenvalues, after the three vectors. */
  static final int VALUES = 9;

  private PrincipalStrains() {}

  /** Returns Σ ⟨sign · εᵢ⟩₊². */
  static double positiveSquares(double[] strain, int components, double sign) {
    double mean = (strain[0] + strain[1] + strain[2]) / 3;
    double j2 = secondInvariant(strain, components);
    double far = farthest(strain, components, j2);
    double radius = Math.sqrt(Math.max(j2 - 0.75 * far * far, 0));
    double first = Math.max(sign * (mean + far), 0);
    double second = Math.max(sign * (mean - far / 2 + radius), 0);
    double third = Math.max(sign * (mean - far / 2 - radius), 0);
    return first * first + second * second + third * third;
  }

  /** Writes three orthonormal eigenvectors, then their eigenvalues, in no order: 12 numbers. */
  static void decompose(double[] strain, int components, double[] out) {
    double mean = (strain[0] + strain[1] + strain[2]) / 3;
    double xx = strain[0] - mean;
    double yy = strain[1] - mean;
    double zz = strain[2] - mean;
    double xy = strain[3] / 2;
    double yz = components == 6 ? strain[4] / 2 : 0;
    double xz = components == 6 ? strain[5] / 2 : 0;
    double far = farthest(strain, components, secondInvariant(strain, components));
    double scale = far == 0 ? 0 : 1 / far;
    nullVector(
        xx * scale - 1, yy * scale - 1, zz * scale - 1, xy * scale, yz * scale, xz * scale, out);
    completeBasis(out);
    double ux = out[3];
    double uy = out[4];
    double uz = out[5];
    double ax = xx * ux + xy * uy + xz * uz;
    double ay = xy * ux + yy * uy + yz * uz;
    double az = xz * ux + yz * uy + zz * uz;
    double half = ax * ux + ay * uy + az * uz + far / 2;
    double across = ax * out[6] + ay * out[7] + az * out[8];
    double radius = Math.sqrt(half * half + across * across);
    // (|half| + radius, ±across) is an eigenvector of the 2 × 2 problem, free of cancellation.
    double side = half >= 0 ? 1 : -1;
    double tan = radius == 0 ? 0 : side * across / (Math.abs(half) + radius);
    double cos = 1 / Math.sqrt(1 + tan * tan);
    for (int k = 3; k < 6; k++) {
      double u = out[k];
      out[k] = cos * (u + tan * out[k + 3]);
      out[k + 3] = cos * (out[k + 3] - tan * u);
    }
    out[VALUES] = mean + far;
    out[VALUES + 1] = mean - far / 2 + side * radius;
    out[VALUES + 2] = mean - far / 2 - side * radius;
  }

  /** Puts what {@link #decompose} wrote in falling order of the eigenvalues. */
  static void sort(double[] axes) {
    order(axes, 0);
    order(axes, 1);
    order(axes, 0);
  }

  /** Returns half the difference of the principal strains in the plane of x and y. */
  static double planeRadius(double[] strain, int components) {
    double difference = strain[0] - strain[1];
    double shear = strain[components == 3 ? 2 : 3];
    return Math.sqrt(difference * difference + shear * shear) / 2;
  }

  /** Writes x and y of the major axis in that plane, then the major and the minor strain. */
  static void decomposePlane(double[] strain, int components, double[] out) {
    double half = (strain[0] - strain[1]) / 2;
    double radius = planeRadius(strain, components);
    double tan = radius == 0 ? 0 : strain[components == 3 ? 2 : 3] / 2 / (Math.abs(half) + radius);
    double cos = 1 / Math.sqrt(1 + tan * tan);
    out[0] = half >= 0 ? cos : cos * tan;
    out[1] = half >= 0 ? cos * tan : cos;
    out[2] = (strain[0] + strain[1]) / 2 + radius;
    out[3] = (strain[0] + strain[1]) / 2 - radius;
  }

  /** Returns J₂ of the deviator. */
  static double secondInvariant(double[] strain, int components) {
    double mean = (strain[0] + strain[1] + strain[2]) / 3;
    double xx = strain[0] - mean;
    double yy = strain[1] - mean;
    double zz = strain[2] - mean;
    double xy = strain[3] / 2;
    double yz = components == 6 ? strain[4] / 2 : 0;
    double xz = components == 6 ? strain[5] / 2 : 0;
    return (xx * xx + yy * yy + zz * zz) / 2 + xy * xy + yz * yz + xz * xz;
  }

  /** Returns the deviator's eigenvalue of greatest magnitude, given its second invariant. */
  static double farthest(double[] strain, int components, double j2) {
    double unit = Math.sqrt(j2 / 3);
    double cube = unit * unit * unit;
    if (cube < Double.MIN_NORMAL) {
      return 0;
    }
    double mean = (strain[0] + strain[1] + strain[2]) / 3;
    double xx = strain[0] - mean;
    double yy = strain[1] - mean;
    double zz = strain[2] - mean;
    double xy = strain[3] / 2;
    double yz = components == 6 ? strain[4] / 2 : 0;
    double xz = components == 6 ? strain[5] / 2 : 0;
    double j3 = xx * (yy * zz - yz * yz) - xy * (xy * zz - yz * xz) + xz * (xy * yz - yy * xz);
    double q = Math.min(Math.abs(j3) / cube, 2);
    // The root of x³ − 3x = q in [√3, 2], by Newton's method from a parabola within 1e-3 of it.
    double x = 1.7320508 + q * (0.16046 - 0.01324 * q);
    for (int iteration = 0; iteration < 3; iteration++) {
      x -= (x * (x * x - 3) - q) / (3 * (x * x - 1));
    }
    return Math.copySign(x * unit, j3);
  }

  private static void order(double[] axes, int first) {
    if (axes[VALUES + first] < axes[VALUES + first + 1]) {
      swap(axes, VALUES + first, VALUES + first + 1);
      for (int k = 3 * first; k < 3 * first + 3; k++) {
        swap(axes, k, k + 3);
      }
    }
  }

  private static void swap(double[] values, int i, int j) {
    double value = values[i];
    values[i] = values[j];
    values[j] = value;
  }

  /** Writes the unit null vector of a symmetric matrix of rank 2: a column of its adjugate. */
  private static void nullVector(
      double xx, double yy, double zz, double xy, double yz, double xz, double[] out) {
    double cxx = yy * zz - yz * yz;
    double cyy = xx * zz - xz * xz;
    double czz = xx * yy - xy * xy;
    double cxy = xz * yz - xy * zz;
    double cyz = xy * xz - yz * xx;
    double cxz = xy * yz - xz * yy;
    if (cxx >= cyy && cxx >= czz) {
      putUnit(cxx, cxy, cxz, out, 0);
    } else if (cyy >= czz) {
      putUnit(cxy, cyy, cyz, out, 0);
    } else {
      putUnit(cxz, cyz, czz, out, 0);
    }
  }

  /** Follows the first vector with two that make an orthonormal basis. */
  private static void completeBasis(double[] basis) {
    if (Math.abs(basis[0]) > Math.abs(basis[1])) {
      putUnit(-basis[2], 0, basis[0], basis, 3);
    } else {
      putUnit(0, basis[2], -basis[1], basis, 3);
    }
    basis[6] = basis[1] * basis[5] - basis[2] * basis[4];
    basis[7] = basis[2] * basis[3] - basis[0] * basis[5];
    basis[8] = basis[0] * basis[4] - basis[1] * basis[3];
  }

  private static void putUnit(double x, double y, double z, double[] out, int at) {
    double scale = 1 / Math.sqrt(x * x + y * y + z * z);
    out[at] = scale * x;
    out[at + 1] = scale * y;
    out[at + 2] = scale * z;
  }
}
