package org.lipfield.lib.meshreading;

import java.util.Arrays;

/** Checks tetrahedra, pyramids, wedges and hexahedra, and gives them a positive volume. */
final class Polyhedron extends CheckedCell {
  /**
   * For each number of corners, the corner at each vertex of a cube that collapses to the shape.
   * Bit a of a vertex's number tells whether it is on the high side of axis a.
   */
  private static final String[] AS_CUBE = {
    "", "", "", "", "01223333", "01324444", "01223455", "", "01324576"
  };

  /** For each number of corners, the pairs that change places in a mirror. */
  private static final String[] MIRRORED = {"", "", "", "", "12", "13", "1245", "", "1357"};

  /** The corners, measured from the first, which keeps the digits of a mesh far from the origin. */
  private final double[] xyz = new double[3 * 8];

  private final double[] jacobian = new double[9];

  Polyhedron(Listing listing) {
    super(listing);
  }

  @Override
  void load(int cell) {
    takeCorners(cell);
    double flat = FLAT * Math.pow(measureFromFirst(), 3);
    double volume = 0;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int point = size == 4 ? 0 : 7; point >= 0; point--) {
      double share = size == 4 ? determinant(xyz, 3) / 6 : determinant(point, GAUSS) / 8;
      volume += share;
      least = Math.min(least, share);
      most = Math.max(most, share);
    }
    boolean hasVolume = Math.abs(volume) > flat;
    if (least <= 0 && most >= 0 && (hasVolume || most - least > flat)) {
      throw degenerate(cell, "it is twisted, or one corner is pushed far inward");
    }
    if (!hasVolume) {
      throw degenerate(cell, "it is flat, with no volume");
    }
    turned = volume < 0;
    concave = false;
    for (int vertex = 0; size > 4 && vertex < 8; vertex++) {
      concave |= Math.signum(volume) * determinant(vertex, 1) < -flat;
    }
    for (int k = 0; turned && k < MIRRORED[size].length(); k += 2) {
      swap(MIRRORED[size].charAt(k) - '0', MIRRORED[size].charAt(k + 1) - '0');
    }
  }

  @Override
  String where(int cell) {
    return listing.point(listing.corner(cell, 0)).text(3);
  }

  private void takeCorners(int cell) {
    size = listing.cornerCount(cell);
    boolean repeats = false;
    for (int k = 0; k < size; k++) {
      nodes[k] = listing.corner(cell, k);
      for (int j = 0; j < k; j++) {
        repeats |= nodes[j] == nodes[k];
      }
    }
    if (repeats) {
      int[] left = CollapsedSolid.corners(Arrays.copyOf(nodes, size));
      if (left.length == 0) {
        throw degenerate(cell, "it repeats a node, and is no wedge, pyramid or tetrahedron");
      }
      size = left.length;
      System.arraycopy(left, 0, nodes, 0, size);
    }
  }

  /** Returns the distance to the corner that is farthest from the first. */
  private double measureFromFirst() {
    double farthest = 0;
    for (int k = 0; k < size; k++) {
      double squared = 0;
      for (int axis = 0; axis < 3; axis++) {
        double offset = listing.coordinate(nodes[k], axis) - listing.coordinate(nodes[0], axis);
        xyz[3 * k + axis] = offset;
        squared += offset * offset;
      }
      farthest = Math.max(farthest, squared);
    }
    return Math.sqrt(farthest);
  }

  /** Returns det J of the trilinear map of the unit cube, part way from its centre to a vertex. */
  private double determinant(int toward, double share) {
    Arrays.fill(jacobian, 0);
    for (int vertex = 0; vertex < 8; vertex++) {
      int corner = AS_CUBE[size].charAt(vertex) - '0';
      for (int along = 0; along < 3; along++) {
        double slope = (vertex >> along & 1) == 1 ? 1 : -1;
        for (int other = 1; other < 3; other++) {
          boolean near = ((vertex ^ toward) >> ((along + other) % 3) & 1) == 0;
          slope *= (near ? 1 + share : 1 - share) / 2;
        }
        for (int axis = 0; axis < 3; axis++) {
          jacobian[3 * along + axis] += slope * xyz[3 * corner + axis];
        }
      }
    }
    return determinant(jacobian, 0);
  }

  /** Returns the determinant of the nine values from a position on. */
  private static double determinant(double[] m, int at) {
    return m[at] * (m[at + 4] * m[at + 8] - m[at + 5] * m[at + 7])
        - m[at + 1] * (m[at + 3] * m[at + 8] - m[at + 5] * m[at + 6])
        + m[at + 2] * (m[at + 3] * m[at + 7] - m[at + 4] * m[at + 6]);
  }

  private void swap(int first, int second) {
    int node = nodes[first];
    nodes[first] = nodes[second];
    nodes[second] = node;
  }
}
