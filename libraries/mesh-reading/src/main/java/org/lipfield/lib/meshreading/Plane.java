package org.lipfield.lib.meshreading;

import java.util.BitSet;
import java.util.function.Consumer;
import org.lipfield.api.InputException;
import org.lipfield.lib.text.Numbers;

/** Finds the plane of a mesh of surface elements. */
final class Plane {
  /** The share of the mesh's size by which it may leave its plane, as in single precision. */
  private static final double TOLERANCE = 1e-6;

  private Plane() {}

  /**
   * Returns the two axes of the file along which the mesh extends.
   *
   * @param howToMesh the cure, in the terms of the format, for a solid of which only the skin is
   *     there
   * @throws InputException if the used nodes, or those of curved elements, vary along all three
   */
  static int[] axes(Listing listing, BitSet used, String howToMesh, Consumer<String> warnings) {
    double[] extents = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int node = 0; node < listing.nodeCount(); node++) {
        if (used.get(node) || listing.isMidNode(node)) {
          least = Math.min(least, listing.coordinate(node, axis));
          most = Math.max(most, listing.coordinate(node, axis));
        }
      }
      extents[axis] = most - least;
    }
    double flat = TOLERANCE * Math.max(extents[0], Math.max(extents[1], extents[2]));
    if (extents[2] <= flat) {
      return new int[] {0, 1};
    } else if (extents[1] <= flat) {
      warnings.accept("the mesh lies in the x-z plane, so its z is read as y");
      return new int[] {0, 2};
    } else if (extents[0] <= flat) {
      warnings.accept("the mesh lies in the y-z plane, so its y is read as x, and its z as y");
      return new int[] {1, 2};
    }
    throw new InputException(
        listing.file(),
        "the mesh has no solid elements, and its surface elements leave the x-y plane (z varies by "
            + Numbers.brief(extents[2])
            + ")",
        "Shells are not solved, and a plane body belongs in the x-y plane. " + howToMesh);
  }
}
