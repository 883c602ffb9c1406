package org.lipfield.lib.refinement;

/** The sizes that a refined mesh should have. A size is the mean length of an element's edges. */
@FunctionalInterface
public interface SizeField {
  /**
   * Returns the largest size that an element may keep, or infinity. It is asked of each element,
   * and again of each child, on the caller's thread.
   *
   * @param parent the element of the mesh before this refinement that is, or holds, this one
   * @param corners a value for each axis of each corner. The array is reused, and must not change
   */
  double largest(int parent, double[] corners);

  /** Returns the field that gives each element of a mesh, and all its children, one size. */
  static SizeField of(double[] sizes) {
    return (parent, corners) -> sizes[parent];
  }
}
