package org.lipfield.api.law;

/** How a model stands for a solid. Later versions may add constants. */
public enum Hypothesis {
  /** No strain out of the plane. A strain is (xx, yy, 2xy), and a stress (xx, yy, xy). */
  PLANE_STRAIN,
  /** No stress out of the plane. Components are as in plane strain. */
  PLANE_STRESS;

  /** Returns the number of components of a strain or a stress. */
  public int components() {
    return 3;
  }
}
