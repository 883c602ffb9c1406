package org.lipfield.mesh.unv;

import java.util.List;
import java.util.Optional;
import org.lipfield.api.InputException;
import org.lipfield.lib.meshreading.CellType;
import org.lipfield.lib.meshreading.Cursor;

/**
 * A type of element, and where its corners stand among its nodes. A parabolic element lists its
 * nodes as one walks round it, layer by layer, so that corners and mid-side nodes alternate.
 */
record UnvElementType(CellType cell, List<Integer> corners) {
  private static final int LAST_BEAM = 32;

  /** From here on come rigid links, springs, dampers, gaps, masses and interfaces. */
  private static final int FIRST_OTHER = 121;

  private static final int LAST_OTHER = 232;

  /** Tells whether a record of orientation and sections comes before the element's nodes. */
  static boolean isBeam(long descriptor) {
    return descriptor <= LAST_BEAM;
  }

  /**
   * Returns the type with a descriptor, or nothing for one that is no part of a body.
   *
   * @throws InputException if the type is unknown, or cannot have so many nodes
   */
  static Optional<UnvElementType> of(long descriptor, int nodes, Cursor cursor) {
    if (descriptor >= FIRST_OTHER && descriptor <= LAST_OTHER) {
      return Optional.empty();
    }
    UnvElementType type =
        switch (descriptor == (int) descriptor ? (int) descriptor : 0) {
          case 11, 21, 22, 23, 24, 25, 31, 32 -> nodes == 3 ? of(1, 3, 0, 2) : of(1, 2, 0, 1);
          case 41, 51, 61, 74, 81, 91 -> of(2, 3, 0, 1, 2);
          case 42, 52, 62, 72, 82, 92 -> of(2, 6, 0, 2, 4);
          // Gmsh calls an element linear if the format lacks its type, and lists the corners first.
          case 44, 54, 64, 71, 84, 94 -> of(2, nodes == 9 ? 9 : 4, 0, 1, 2, 3);
          case 45, 55, 65, 75, 85, 95 -> of(2, nodes == 9 ? 9 : 8, 0, 2, 4, 6);
          case 111 -> of(3, 4, 0, 1, 2, 3);
          case 118 -> of(3, 10, 0, 2, 4, 9);
          case 101, 112 -> of(3, nodes == 18 ? 18 : 6, 0, 1, 2, 3, 4, 5);
          case 113 -> of(3, 15, 0, 2, 4, 9, 11, 13);
          // Salome takes the number of the cubic wedge for its parabolic pyramid.
          case 114 -> of(3, 13, 0, 2, 4, 6, 12);
          case 104, 115 -> of(3, nodes == 27 ? 27 : 8, 0, 1, 2, 3, 4, 5, 6, 7);
          case 116 -> of(3, 20, 0, 2, 4, 6, 12, 14, 16, 18);
          default ->
              throw cursor.error(
                  "elements of type " + descriptor + " are not read",
                  "Use linear or parabolic ones, or export the mesh as MED or Gmsh");
        };
    if (nodes != type.cell.nodes()) {
      throw cursor.error(
          "an element of type " + descriptor + " cannot have " + nodes + " nodes",
          "Correct the file, or export the mesh as MED or Gmsh");
    }
    return Optional.of(type);
  }

  private static UnvElementType of(int dimension, int nodes, Integer... corners) {
    return new UnvElementType(new CellType(dimension, corners.length, nodes), List.of(corners));
  }

  /** Returns the nodes of an element with its corners first. */
  int[] cornersFirst(int[] listed) {
    int[] nodes = new int[listed.length];
    int corner = 0;
    int other = corners.size();
    for (int k = 0; k < listed.length; k++) {
      boolean isCorner = corner < corners.size() && corners.get(corner) == k;
      nodes[isCorner ? corner++ : other++] = listed[k];
    }
    return nodes;
  }
}
