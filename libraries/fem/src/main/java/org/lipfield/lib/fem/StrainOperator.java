package org.lipfield.lib.fem;

import org.lipfield.api.law.Hypothesis;

/**
 * The matrix B of ε = B u at an integration point. Shears are engineering shears, and components
 * are ordered as the {@link Hypothesis} says.
 *
 * <p>Displacements are taken relative to the first corner, so that the translation of a loose piece
 * leaves no round-off.
 */
sealed interface StrainOperator {
  /**
   * Computes B u.
   *
   * @param shape the {@link ShapeGradients#data}
   * @param at where the first corner's gradient is
   * @param u each component of each corner's displacement
   */
  void strain(double[] shape, int at, int corners, double[] u, double[] strain);

  /** Writes the column of B that belongs to one component of a corner's displacement. */
  void column(double[] shape, int at, int corners, int corner, int axis, double[] b);

  /** Adds weight · Bᵀ σ to the forces on each corner, which start at {@code to}. */
  void addForces(
      double[] shape, int at, int corners, double weight, double[] stress, double[] f, int to);

  /** Returns how many of a strain's 3, 4 or 6 components are normal ones. They come first. */
  static int normals(int components) {
    return components == 3 ? 2 : 3;
  }

  /** Returns the operator for a strain of 3, 4 or 6 components. */
  static StrainOperator of(int components, Hypothesis hypothesis, boolean bBar) {
    StrainOperator full =
        components == 3 ? new Plane() : components == 4 ? new Hoop() : new Solid();
    int normals = hypothesis == Hypothesis.AXISYMMETRIC ? 3 : hypothesis.dimension();
    return bBar
        ? new MeanDilatation(full, normals(components), hypothesis.dimension(), normals)
        : full;
  }

  /** ε = (∂u/∂x, ∂v/∂y, ∂u/∂y + ∂v/∂x). */
  record Plane() implements StrainOperator {
    @Override
    public void strain(double[] shape, int at, int corners, double[] u, double[] strain) {
      inPlane(shape, at, corners, u, strain, 2);
    }

    @Override
    public void column(double[] shape, int at, int corners, int corner, int axis, double[] b) {
      b[axis] = gradient(shape, at, corners, 2, corner, axis);
      b[1 - axis] = 0;
      b[2] = gradient(shape, at, corners, 2, corner, 1 - axis);
    }

    @Override
    public void addForces(
        double[] shape, int at, int corners, double weight, double[] stress, double[] f, int to) {
      addInPlane(shape, at, corners, weight, stress, 2, f, to);
    }
  }

  /** The strain in the plane, with ε_zz = u/r before the shear. In plane strain r is infinite. */
  record Hoop() implements StrainOperator {
    @Override
    public void strain(double[] shape, int at, int corners, double[] u, double[] strain) {
      inPlane(shape, at, corners, u, strain, 3);
      strain[2] = 0;
      for (int corner = 0; corner < corners; corner++) {
        strain[2] += shape[at + 2 * corners + corner] * u[2 * corner];
      }
    }

    @Override
    public void column(double[] shape, int at, int corners, int corner, int axis, double[] b) {
      b[axis] = gradient(shape, at, corners, 2, corner, axis);
      b[1 - axis] = 0;
      b[2] = axis == 0 ? shape[at + 2 * corners + corner] : 0;
      b[3] = gradient(shape, at, corners, 2, corner, 1 - axis);
    }

    @Override
    public void addForces(
        double[] shape, int at, int corners, double weight, double[] stress, double[] f, int to) {
      addInPlane(shape, at, corners, weight, stress, 3, f, to);
      for (int corner = 0; corner < corners; corner++) {
        f[to + 2 * corner] += weight * shape[at + 2 * corners + corner] * stress[2];
      }
    }
  }

  /** ε = ½ (∇u + ∇uᵀ), as xx, yy, zz, 2xy, 2yz, 2xz. */
  record Solid() implements StrainOperator {
    @Override
    public void strain(double[] shape, int at, int corners, double[] u, double[] strain) {
      double xx = 0;
      double yy = 0;
      double zz = 0;
      double xy = 0;
      double yz = 0;
      double xz = 0;
      for (int k = 3; k < 3 * corners; k += 3) {
        double x = u[k] - u[0];
        double y = u[k + 1] - u[1];
        double z = u[k + 2] - u[2];
        xx += shape[at + k] * x;
        yy += shape[at + k + 1] * y;
        zz += shape[at + k + 2] * z;
        xy += shape[at + k + 1] * x + shape[at + k] * y;
        yz += shape[at + k + 2] * y + shape[at + k + 1] * z;
        xz += shape[at + k + 2] * x + shape[at + k] * z;
      }
      strain[0] = xx;
      strain[1] = yy;
      strain[2] = zz;
      strain[3] = xy;
      strain[4] = yz;
      strain[5] = xz;
    }

    @Override
    public void column(double[] shape, int at, int corners, int corner, int axis, double[] b) {
      double x = gradient(shape, at, corners, 3, corner, 0);
      double y = gradient(shape, at, corners, 3, corner, 1);
      double z = gradient(shape, at, corners, 3, corner, 2);
      b[0] = axis == 0 ? x : 0;
      b[1] = axis == 1 ? y : 0;
      b[2] = axis == 2 ? z : 0;
      b[3] = axis == 0 ? y : axis == 1 ? x : 0;
      b[4] = axis == 1 ? z : axis == 2 ? y : 0;
      b[5] = axis == 0 ? z : axis == 2 ? x : 0;
    }

    @Override
    public void addForces(
        double[] shape, int at, int corners, double weight, double[] stress, double[] f, int to) {
      for (int k = 0; k < 3 * corners; k += 3) {
        double x = weight * shape[at + k];
        double y = weight * shape[at + k + 1];
        double z = weight * shape[at + k + 2];
        f[to + k] += x * stress[0] + y * stress[3] + z * stress[5];
        f[to + k + 1] += x * stress[3] + y * stress[1] + z * stress[4];
        f[to + k + 2] += x * stress[5] + y * stress[4] + z * stress[2];
      }
    }
  }

  /**
   * B-bar: ε + (θ − tr ε) I / n, where θ is the element's mean of tr ε. An element then has one
   * constraint on its volume, and not one at each point, so it does not lock.
   *
   * @param width the values that {@code full} has for each corner
   * @param normals n, the normal components that displacement can change
   */
  record MeanDilatation(StrainOperator full, int width, int dimension, int normals)
      implements StrainOperator {
    @Override
    public void strain(double[] shape, int at, int corners, double[] u, double[] strain) {
      full.strain(shape, at, corners, u, strain);
      double lack = 0;
      for (int dof = 0; dof < dimension * corners; dof++) {
        lack += shape[at + width * corners + dof] * u[dof];
      }
      for (int k = 0; k < normals; k++) {
        strain[k] += lack / normals;
      }
    }

    @Override
    public void column(double[] shape, int at, int corners, int corner, int axis, double[] b) {
      full.column(shape, at, corners, corner, axis, b);
      for (int k = 0; k < normals; k++) {
        b[k] += shape[at + width * corners + dimension * corner + axis] / normals;
      }
    }

    @Override
    public void addForces(
        double[] shape, int at, int corners, double weight, double[] stress, double[] f, int to) {
      full.addForces(shape, at, corners, weight, stress, f, to);
      double mean = 0;
      for (int k = 0; k < normals; k++) {
        mean += stress[k] / normals;
      }
      for (int dof = 0; dof < dimension * corners; dof++) {
        f[to + dof] += weight * mean * shape[at + width * corners + dof];
      }
    }
  }

  /** Returns ∂N/∂x as the strain has it: the first corner's is the opposite of all the others'. */
  private static double gradient(
      double[] shape, int at, int corners, int dimension, int corner, int axis) {
    if (corner > 0) {
      return shape[at + dimension * corner + axis];
    }
    double sum = 0;
    for (int other = 1; other < corners; other++) {
      sum -= shape[at + dimension * other + axis];
    }
    return sum;
  }

  private static void inPlane(
      double[] shape, int at, int corners, double[] u, double[] strain, int shear) {
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (int k = 2; k < 2 * corners; k += 2) {
      double x = u[k] - u[0];
      double y = u[k + 1] - u[1];
      xx += shape[at + k] * x;
      yy += shape[at + k + 1] * y;
      xy += shape[at + k + 1] * x + shape[at + k] * y;
    }
    strain[0] = xx;
    strain[1] = yy;
    strain[shear] = xy;
  }

  private static void addInPlane(
      double[] shape,
      int at,
      int corners,
      double weight,
      double[] stress,
      int shear,
      double[] f,
      int to) {
    for (int k = 0; k < 2 * corners; k += 2) {
      double x = weight * shape[at + k];
      double y = weight * shape[at + k + 1];
      f[to + k] += x * stress[0] + y * stress[shear];
      f[to + k + 1] += y * stress[1] + x * stress[shear];
    }
  }
}
