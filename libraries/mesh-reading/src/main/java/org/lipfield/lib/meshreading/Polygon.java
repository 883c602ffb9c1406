package org.lipfield.lib.meshreading;

import org.lipfield.api.InputException;
import org.lipfield.lib.numerics.IntList;
import org.lipfield.lib.text.Numbers;
import org.lipfield.lib.topology.Sides;

/** One surface element of a listing at a time, while it is checked and turned the right way. */
final class Polygon {
  /** An element is flat when its area is below this share of its longest side squared. */
  private static final double FLAT = 1e-10;

  /** How far a Gauss point lies toward a corner from the centre, on the reference square. */
  private static final double GAUSS = 1 / Math.sqrt(3);

  private final Listing listing;
  private final int[] nodes = new int[Sides.STRIDE];
  private int size;

  Polygon(Listing listing) {
    this.listing = listing;
  }

  /**
   * Takes the corners of a cell, counter-clockwise. A corner that is given twice running counts
   * once: that is how some programs write a triangle among quadrilaterals.
   *
   * @throws InputException if the element is flat or folded
   */
  void load(int cell) {
    int listed = listing.cornerCount(cell);
    size = 0;
    for (int k = 0; k < listed; k++) {
      if (listing.corner(cell, k) != listing.corner(cell, (k + 1) % listed)) {
        nodes[size++] = listing.corner(cell, k);
      }
    }
    double twiceArea = size < 3 ? 0 : turn(1) + (size == 4 ? turn(3) : 0);
    if (twiceArea < 0) {
      int second = nodes[1];
      nodes[1] = nodes[size - 1];
      nodes[size - 1] = second;
    }
    if (size == 4 && isFolded(Math.abs(twiceArea) / 2)) {
      throw degenerate(cell, "its sides cross, or one corner is pushed far inward");
    }
    if (!(Math.abs(twiceArea) > 2 * FLAT * longestSideSquared())) {
      throw degenerate(cell, size < 3 ? "it repeats a node" : "it has no area");
    }
  }

  /** Returns the node at a corner, or {@link Sides#NONE} for the fourth of a triangle. */
  int node(int corner) {
    return corner < size ? nodes[corner] : Sides.NONE;
  }

  int size() {
    return size;
  }

  /** Returns a key that any listing of this element has, and no element beside it. */
  long key() {
    int lowest = 0;
    for (int k = 1; k < size; k++) {
      lowest = nodes[k] < nodes[lowest] ? k : lowest;
    }
    return (long) nodes[lowest] << 32 | nodes[(lowest + 1) % size];
  }

  /** Tells whether the corners, and no others, are those that a list holds from a position on. */
  boolean matches(IntList corners, int from) {
    int shared = 0;
    for (int k = 0; k < Sides.STRIDE; k++) {
      for (int j = 0; j < Sides.STRIDE; j++) {
        shared += corners.get(from + k) == node(j) ? 1 : 0;
      }
    }
    return shared == Sides.STRIDE;
  }

  /** Tells whether a corner points inward. */
  boolean isConcave() {
    return size == 4 && leastTurn() < -FLAT * longestSideSquared();
  }

  /** The Jacobian of a quadrilateral is linear, and must be positive at each Gauss point. */
  private boolean isFolded(double meanTurn) {
    double least = leastTurn();
    return nodes[0] == nodes[2]
        || nodes[1] == nodes[3]
        || (least < -FLAT * longestSideSquared() && meanTurn + GAUSS * (least - meanTurn) <= 0);
  }

  private double leastTurn() {
    return Math.min(Math.min(turn(0), turn(1)), Math.min(turn(2), turn(3)));
  }

  /** Returns twice the signed area of a corner and its two neighbours. */
  private double turn(int corner) {
    int before = (corner + size - 1) % size;
    return step(before, 0) * step(corner, 1) - step(before, 1) * step(corner, 0);
  }

  private double longestSideSquared() {
    double longest = 0;
    for (int k = 0; k < size; k++) {
      double x = step(k, 0);
      double y = step(k, 1);
      longest = Math.max(longest, x * x + y * y);
    }
    return longest;
  }

  private double step(int corner, int axis) {
    return listing.coordinate(nodes[corner + 1 == size ? 0 : corner + 1], axis)
        - listing.coordinate(nodes[corner], axis);
  }

  private InputException degenerate(int cell, String why) {
    return new InputException(
        listing.place(cell),
        "element " + listing.label(cell) + " is degenerate: " + why,
        "Correct its nodes, or mesh again near " + where(listing, cell));
  }

  /** Returns the position of a cell's first corner, for a message. */
  static String where(Listing listing, int cell) {
    int node = listing.corner(cell, 0);
    return "("
        + Numbers.brief(listing.coordinate(node, 0))
        + ", "
        + Numbers.brief(listing.coordinate(node, 1))
        + ")";
  }
}
