package org.lipfield.lib.meshreading;

import java.util.stream.IntStream;
import org.lipfield.api.InputException;

/** One element of a listing at a time, while it is checked and made right-handed. */
abstract sealed class CheckedCell permits Polygon, Polyhedron {
  /**
   * An element is flat when its size is below this share of a square or cube on its longest edge.
   */
  static final double FLAT = 1e-10;

  /**
   * How far a Gauss point lies toward a corner from the centre, on the reference square or cube.
   */
  static final double GAUSS = 1 / Math.sqrt(3);

  final Listing listing;

  /** The corners, by the listing's node numbers. */
  final int[] nodes = new int[8];

  int size;

  /** Whether the file had the corners left-handed. */
  boolean turned;

  /** Whether a corner points inward. */
  boolean concave;

  CheckedCell(Listing listing) {
    this.listing = listing;
  }

  /**
   * Takes the corners of a cell. Some programs write every element as a quadrilateral or a
   * hexahedron, and repeat nodes: such a cell becomes the shape that it has.
   *
   * @throws InputException if the element is flat or folded
   */
  abstract void load(int cell);

  /** Returns the refusal of a cell that cannot be integrated. */
  final InputException degenerate(int cell, String why) {
    boolean cohesive =
        IntStream.range(0, listing.cornerCount(cell)).allMatch(k -> hasTwin(cell, k));
    String element = "element " + listing.label(cell);
    return cohesive
        ? new InputException(
            listing.place(cell),
            element + " has no thickness, so it is a cohesive or interface element",
            "Remove such elements and merge the nodes on their two sides: damage needs none")
        : new InputException(
            listing.place(cell),
            element + " is degenerate: " + why,
            "Correct its nodes, or mesh again near " + where(cell));
  }

  /** Returns the position of a cell's first corner, for a message. */
  abstract String where(int cell);

  /** Tells whether another node of a cell lies at one of its corners. */
  private boolean hasTwin(int cell, int corner) {
    int node = listing.corner(cell, corner);
    return IntStream.range(0, listing.cornerCount(cell))
        .map(k -> listing.corner(cell, k))
        .anyMatch(
            other -> other != node && listing.point(other).distance(listing.point(node)) == 0);
  }
}
