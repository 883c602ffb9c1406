package org.lipfield.lipmesh;

import org.lipfield.lib.numerics.IntList;
import org.lipfield.lib.topology.Sides;

/**
 * Lawson's flips, which make a triangulation Delaunay within its outline.
 *
 * <p>A structured grid has many quadruples on one circle, where rounding would pick the diagonal,
 * and pick another in another unit of length. Those are left to a second round, which gives each
 * the diagonal from its lowest vertex. Each round ends: the first lowers the lifted surface with
 * every flip, and the second the sum of the lower ends of the edges.
 */
final class DelaunayFlips {
  private final Centroids centroids;
  private final int[] corners;
  private final int[] opposites;
  private final IntList pending = new IntList();

  /**
   * Takes counter-clockwise triangles, laid out as {@link Sides} takes them, to change in place.
   */
  DelaunayFlips(Centroids centroids, int[] corners) {
    this.centroids = centroids;
    this.corners = corners;
    Sides sides = new Sides(centroids.count(), corners);
    opposites = new int[corners.length];
    for (int side = 0; side < opposites.length; side++) {
      opposites[side] = sides.opposite(side);
    }
  }

  /** Flips until no edge needs it, and returns the triangles. */
  int[] flipAll() {
    round(false);
    round(true);
    return corners;
  }

  private void round(boolean ties) {
    for (int side = 0; side < corners.length; side++) {
      if (opposites[side] > side) {
        pending.add(side);
        for (int k = 0; k < pending.size(); k++) {
          if (needsFlip(pending.get(k), ties)) {
            flip(pending.get(k));
          }
        }
        pending.clear();
      }
    }
  }

  /** The side runs from a to b, with c on its left and d on its right. */
  private boolean needsFlip(int side, boolean ties) {
    if (opposites[side] == Sides.NONE) {
      return false;
    }
    int a = corners[side];
    int b = corners[next(side)];
    int c = corners[previous(side)];
    int d = corners[previous(opposites[side])];
    if (ties) {
      return Math.min(c, d) < Math.min(a, b)
          && centroids.sideOfCircle(a, b, c, d) == 0
          && centroids.isSound(d, b, c)
          && centroids.isSound(c, a, d);
    }
    return centroids.sideOfCircle(a, b, c, d) > 0
        && centroids.isPositive(d, b, c)
        && centroids.isPositive(c, a, d);
  }

  /** Turns the triangles (a, b, c) and (b, a, d) into (d, b, c) and (c, a, d). */
  private void flip(int side) {
    int across = opposites[side];
    int ca = opposites[previous(side)];
    int db = opposites[previous(across)];
    corners[side] = corners[previous(across)];
    corners[across] = corners[previous(side)];
    join(side, db);
    join(across, ca);
    join(previous(side), previous(across));
    pending.add(side);
    pending.add(next(side));
    pending.add(across);
    pending.add(next(across));
  }

  private void join(int side, int across) {
    opposites[side] = across;
    if (across != Sides.NONE) {
      opposites[across] = side;
    }
  }

  private static int next(int side) {
    return side % Sides.STRIDE == 2 ? side - 2 : side + 1;
  }

  private static int previous(int side) {
    return side % Sides.STRIDE == 0 ? side + 2 : side - 1;
  }
}
