package org.lipfield.api.law;

/** How a model stands for a solid. Later versions may add constants. */
public enum Hypothesis {
  /** No strain out of the plane. A strain is (xx, yy, 2xy), and a stress (xx, yy, xy). */
  PLANE_STRAIN(2, 3),
  /** No stress out of the plane. Components are as in plane strain. */
  PLANE_STRESS(2, 3),
  /**
   * A body of revolution, with x as the radius and z along the hoop. A strain is (xx, yy, zz, 2xy),
   * and a stress (xx, yy, zz, xy).
   */
  AXISYMMETRIC(2, 4),
  /** A solid. A strain is (xx, yy, zz, 2xy, 2yz, 2xz), and a stress (xx, yy, zz, xy, yz, xz). */
  SOLID(3, 6);

  private final int dimension;
  private final int components;

  Hypothesis(int dimension, int components) {
    this.dimension = dimension;
    this.components = components;
  }

  /** Returns the number of coordinates of a point of the mesh. */
  public int dimension() {
    return dimension;
  }

  /** Returns the number of components of a strain or a stress. */
  public int components() {
    return components;
  }
}
