package org.lipfield.output.geometry;

import java.util.Arrays;
import org.lipfield.api.mesh.Mesh;

/**
 * Simplifies polygons, in the plane or in space, by merging the nodes within each cell of a grid
 * (vertex clustering, after Rossignac and Borrel). An element whose corners fall into fewer than
 * three clusters vanishes, and its neighbours stretch to cover it.
 *
 * <p>Nodes merge only along the sides of elements, so slits and narrow gaps stay open. A cluster
 * sits on its sharpest node, so the outline keeps its corners.
 */
public final class Clusters {
  private static final double LEAST_GROWTH = 1.2;

  private final BoundingBox box;
  private final Mesh mesh;
  private final boolean[] pinned;
  private final int[] leaders;
  private final double[] sharpness;

  private Clusters(Mesh mesh, double[] sharpness, boolean[] exact) {
    this.mesh = mesh;
    this.sharpness = sharpness;
    box = BoundingBox.of(mesh);
    pinned = new boolean[mesh.nodeCount()];
    for (int element = 0; element < exact.length; element++) {
      for (int corner = 0; exact[element] && corner < mesh.cornerCount(element); corner++) {
        pinned[mesh.node(element, corner)] = true;
      }
    }
    leaders = new int[mesh.nodeCount()];
  }

  /**
   * Returns the node that stands for each node.
   *
   * @param sharpness how much each node matters to the shape, in steps of about 1
   * @param exact the elements that must keep their shape
   * @param most how many elements may survive, if the exact ones allow it
   * @param finest the side of the first cells to try
   */
  public static int[] leaders(
      Mesh mesh, double[] sharpness, boolean[] exact, int most, double finest) {
    Clusters clusters = new Clusters(mesh, sharpness, exact);
    double side = finest;
    double excess;
    do {
      clusters.merge(side);
      excess = (double) clusters.survivors() / most;
      side *= Math.max(LEAST_GROWTH, Math.sqrt(excess));
    } while (excess > 1 && side < clusters.box.size());
    return clusters.leaders;
  }

  /** Puts the corners that are left of an element into an array, and returns how many they are. */
  public static int corners(Mesh mesh, int[] leaders, int element, int[] into) {
    int count = 0;
    int previous = leaders[mesh.node(element, mesh.cornerCount(element) - 1)];
    for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
      int leader = leaders[mesh.node(element, corner)];
      if (leader != previous) {
        into[count++] = leader;
      }
      previous = leader;
    }
    return count;
  }

  private int survivors() {
    int[] corners = new int[4];
    int count = 0;
    for (int element = 0; element < mesh.elementCount(); element++) {
      count += corners(mesh, leaders, element, corners) >= 3 ? 1 : 0;
    }
    return count;
  }

  private void merge(double side) {
    Arrays.setAll(leaders, node -> node);
    long[] cells = new long[leaders.length];
    double[] merit = new double[leaders.length];
    for (int node = 0; node < leaders.length; node++) {
      long cell = 0;
      merit[node] = sharpness[node];
      for (int axis = 0; axis < mesh.dimension(); axis++) {
        double at = box.offset(mesh, node, axis) / side;
        cell = (cell << 20) + (long) at;
        merit[node] -= Math.abs(at - (long) at - 0.5) / 10;
      }
      cells[node] = pinned[node] ? -1L - node : cell;
    }
    for (int element = 0; element < mesh.elementCount(); element++) {
      int previous = mesh.node(element, mesh.cornerCount(element) - 1);
      for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
        int node = mesh.node(element, corner);
        if (cells[node] == cells[previous]) {
          int a = leader(node);
          int b = leader(previous);
          int best = merit[a] > merit[b] ? a : b;
          leaders[a] = best;
          leaders[b] = best;
        }
        previous = node;
      }
    }
    Arrays.setAll(leaders, this::leader);
  }

  private int leader(int node) {
    int at = node;
    while (leaders[at] != at) {
      leaders[at] = leaders[leaders[at]];
      at = leaders[at];
    }
    return at;
  }
}
