package org.lipfield.lib.meshreading;

import java.util.BitSet;
import org.lipfield.api.InputException;
import org.lipfield.lib.text.Numbers;

/** Checks that a mesh lies in a plane of constant z. */
final class Plane {
  /** The share of the mesh's size by which z may vary. Some programs write single precision. */
  private static final double TOLERANCE = 1e-6;

  private Plane() {}

  /** Refuses a listing whose used nodes, or those of its curved elements, leave the plane. */
  static void require(Listing listing, BitSet used) {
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
    if (extents[2] <= TOLERANCE * Math.max(extents[0], extents[1])) {
      return;
    }
    if (Math.min(extents[0], extents[1]) <= TOLERANCE * extents[2]) {
      throw new InputException(
          listing.file(),
          "the mesh lies in the " + (extents[0] < extents[1] ? "y-z" : "x-z") + " plane",
          "Rotate it into the x-y plane");
    }
    throw new InputException(
        listing.file(),
        "the mesh is 3D (z varies by " + Numbers.brief(extents[2]) + "), and only 2D is solved",
        "Mesh a section of the body in the x-y plane");
  }
}
