package org.lipfield.lib.meshreading;

import org.lipfield.lib.topology.Point;

/** Checks triangles and quadrilaterals, and turns them counter-clockwise. */
final class Polygon extends CheckedCell {
  private final int[] axes;

  /** Takes the two axes of the file that become x and y. */
  Polygon(Listing listing, int[] axes) {
    super(listing);
    this.axes = axes.clone();
  }

  @Override
  void load(int cell) {
    int listed = listing.cornerCount(cell);
    size = 0;
    for (int k = 0; k < listed; k++) {
      if (listing.corner(cell, k) != listing.corner(cell, (k + 1) % listed)) {
        nodes[size++] = listing.corner(cell, k);
      }
    }
    double twiceArea = size < 3 ? 0 : turn(1) + (size == 4 ? turn(3) : 0);
    turned = twiceArea < 0;
    if (turned) {
      int second = nodes[1];
      nodes[1] = nodes[size - 1];
      nodes[size - 1] = second;
    }
    double flat = FLAT * longestSideSquared();
    concave = size == 4 && leastTurn() < -flat;
    if (size == 4 && isFolded(Math.abs(twiceArea) / 2)) {
      throw degenerate(cell, "its sides cross, or one corner is pushed far inward");
    }
    if (!(Math.abs(twiceArea) > 2 * flat)) {
      throw degenerate(cell, size < 3 ? "it repeats a node" : "it has no area");
    }
  }

  @Override
  String where(int cell) {
    Point corner = listing.point(listing.corner(cell, 0));
    return corner.text(axes[1] == 1 ? 2 : 3);
  }

  /** The Jacobian of a quadrilateral is linear, and must be positive at each Gauss point. */
  private boolean isFolded(double meanTurn) {
    return nodes[0] == nodes[2]
        || nodes[1] == nodes[3]
        || (concave && meanTurn + GAUSS * (leastTurn() - meanTurn) <= 0);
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
    return listing.coordinate(nodes[corner + 1 == size ? 0 : corner + 1], axes[axis])
        - listing.coordinate(nodes[corner], axes[axis]);
  }
}
