package org.lipfield.lib.topology;

import java.util.Arrays;
import org.lipfield.api.mesh.Mesh;

/**
 * The sides of the triangles and quadrilaterals of a plane mesh, each with its element on its left,
 * and the side that faces each. Built in linear time. Immutable.
 *
 * <p>The sides of element e are numbered from 4e. A triangle leaves its fourth number unused.
 */
public final class Sides {
  /** No side, or no node. */
  public static final int NONE = -1;

  /** The numbers set aside for the sides of each element. */
  public static final int STRIDE = 4;

  private final int[] starts;
  private final int[] opposites;

  /**
   * Pairs the sides of some elements.
   *
   * @param corners four nodes for each element, counter-clockwise; the last of a triangle is {@link
   *     #NONE}. The array is kept, and must not change
   * @throws OverlapException if two elements lie on the same side of an edge
   */
  public Sides(int nodeCount, int[] corners) {
    starts = corners;
    opposites = new int[corners.length];
    Arrays.fill(opposites, NONE);
    int[] bounds = new int[nodeCount + 2];
    long[] entries = byLowerEnd(bounds);
    int[] firstTo = new int[nodeCount];
    Arrays.fill(firstTo, NONE);
    for (int node = 0; node < nodeCount; node++) {
      // A position before this node's own was left by an earlier node, so nothing needs clearing.
      for (int k = bounds[node]; k < bounds[node + 1]; k++) {
        int higher = (int) (entries[k] >> Integer.SIZE);
        if (firstTo[higher] < bounds[node]) {
          firstTo[higher] = k;
        } else {
          pair((int) entries[firstTo[higher]], (int) entries[k]);
        }
      }
    }
  }

  /**
   * Sorts the sides by their lower end, and fills in where those of each node begin. Each entry
   * holds the higher end above the side's number, which saves a cache miss on a large mesh.
   */
  private long[] byLowerEnd(int[] bounds) {
    for (int side = 0; side < starts.length; side++) {
      if (from(side) != NONE) {
        bounds[Math.min(from(side), to(side)) + 2]++;
      }
    }
    for (int k = 2; k < bounds.length; k++) {
      bounds[k] += bounds[k - 1];
    }
    long[] entries = new long[bounds[bounds.length - 1]];
    for (int side = 0; side < starts.length; side++) {
      if (from(side) != NONE) {
        long higher = Math.max(from(side), to(side));
        entries[bounds[Math.min(from(side), to(side)) + 1]++] = higher << Integer.SIZE | side;
      }
    }
    return entries;
  }

  /**
   * Returns the sides of a mesh, whichever way its elements turn.
   *
   * @throws IllegalArgumentException unless the mesh is plane, and made of triangles and
   *     quadrilaterals that do not overlap along a side
   */
  public static Sides of(Mesh mesh) {
    if (mesh.dimension() != 2) {
      throw new IllegalArgumentException(
          "the mesh must be plane, but its dimension is " + mesh.dimension());
    }
    int[] corners = new int[STRIDE * mesh.elementCount()];
    Arrays.fill(corners, NONE);
    for (int element = 0; element < mesh.elementCount(); element++) {
      int size = mesh.cornerCount(element);
      if (size != 3 && size != 4) {
        throw new IllegalArgumentException(
            "element " + element + " has " + size + " corners; it must have 3 or 4");
      }
      boolean clockwise = Shapes.signedArea(mesh, element) < 0;
      for (int k = 0; k < size; k++) {
        corners[STRIDE * element + k] = mesh.node(element, clockwise ? size - 1 - k : k);
      }
    }
    return new Sides(mesh.nodeCount(), corners);
  }

  private void pair(int first, int second) {
    if (from(first) == from(second)) {
      throw new OverlapException(element(first), element(second));
    }
    if (opposites[first] != NONE) {
      throw new OverlapException(element(opposites[first]), element(second));
    }
    opposites[first] = second;
    opposites[second] = first;
  }

  /** Returns the element that a side belongs to. */
  public static int element(int side) {
    return side / STRIDE;
  }

  /** Returns the number of side numbers, unused ones too. */
  public int count() {
    return starts.length;
  }

  /** Returns the node where a side starts, or {@link #NONE} if its number is unused. */
  public int from(int side) {
    return starts[side];
  }

  /** Returns the node where a side ends. */
  public int to(int side) {
    return starts[next(side)];
  }

  /** Returns the side of the same element that starts where this one ends. */
  public int next(int side) {
    int k = side % STRIDE;
    return k == STRIDE - 1 || starts[side + 1] == NONE ? side - k : side + 1;
  }

  /** Returns the side of the same element that ends where this one starts. */
  public int previous(int side) {
    if (side % STRIDE > 0) {
      return side - 1;
    }
    return starts[side + 3] == NONE ? side + 2 : side + 3;
  }

  /** Returns the neighbour's side on the same two nodes, or {@link #NONE}. */
  public int opposite(int side) {
    return opposites[side];
  }

  /** Tells whether a side exists and has no element across it. */
  public boolean isBoundary(int side) {
    return opposites[side] == NONE && starts[side] != NONE;
  }
}
