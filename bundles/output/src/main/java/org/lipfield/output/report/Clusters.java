package org.lipfield.output.report;

import java.util.Arrays;
import org.lipfield.api.mesh.Mesh;

/**
 * Simplifies a mesh by merging the nodes within each square of a grid (vertex clustering, after
 * Rossignac and Borrel). An element whose corners fall into fewer than three clusters vanishes, and
 * its neighbours stretch to cover it.
 *
 * <p>Nodes merge only along the sides of elements, so slits and narrow gaps stay open. A cluster
 * sits on its sharpest boundary node, if it has one, so the outline keeps its corners.
 */
final class Clusters {
  private static final double LEAST_GROWTH = 1.2;

  private final FramedMesh body;
  private final Mesh mesh;
  private final boolean[] pinned;
  private final int[] leaders;

  /** 0 inside the body. On the outline it runs from 1, where that is straight, to 3 at a tip. */
  private final double[] sharpness;

  private Clusters(FramedMesh body, boolean[] exact) {
    this.body = body;
    mesh = body.mesh();
    pinned = new boolean[mesh.nodeCount()];
    for (int element = 0; element < exact.length; element++) {
      for (int corner = 0; exact[element] && corner < mesh.cornerCount(element); corner++) {
        pinned[mesh.node(element, corner)] = true;
      }
    }
    leaders = new int[mesh.nodeCount()];
    sharpness = sharpness(body);
  }

  /**
   * Returns the node that stands for each node.
   *
   * @param exact the elements that must keep their shape
   * @param most how many elements may survive, if the exact ones allow it
   * @param finest the side of the first squares to try
   */
  static int[] leaders(FramedMesh body, boolean[] exact, int most, double finest) {
    Clusters clusters = new Clusters(body, exact);
    double side = finest;
    double excess;
    do {
      clusters.merge(side);
      excess = (double) clusters.survivors() / most;
      side *= Math.max(LEAST_GROWTH, Math.sqrt(excess));
    } while (excess > 1 && side < body.size());
    return clusters.leaders;
  }

  /** Puts the corners that are left of an element into an array, and returns how many they are. */
  static int corners(Mesh mesh, int[] leaders, int element, int[] into) {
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
    long[] squares = new long[leaders.length];
    double[] merit = new double[leaders.length];
    for (int node = 0; node < leaders.length; node++) {
      double x = body.x(node) / side;
      double y = body.y(node) / side;
      squares[node] = pinned[node] ? -1L - node : ((long) x << 31) + (long) y;
      double offCentre = Math.abs(x - (long) x - 0.5) + Math.abs(y - (long) y - 0.5);
      merit[node] = sharpness[node] - offCentre / 10;
    }
    for (int element = 0; element < mesh.elementCount(); element++) {
      int previous = mesh.node(element, mesh.cornerCount(element) - 1);
      for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
        int node = mesh.node(element, corner);
        if (squares[node] == squares[previous]) {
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

  /** The unit vectors along a node's two boundary sides cancel where the outline is straight. */
  private static double[] sharpness(FramedMesh body) {
    int[] outline = body.outline();
    double[] x = new double[body.mesh().nodeCount()];
    double[] y = new double[x.length];
    for (int k = 0; k < outline.length; k++) {
      double dx = body.x(outline[k ^ 1]) - body.x(outline[k]);
      double dy = body.y(outline[k ^ 1]) - body.y(outline[k]);
      x[outline[k]] += dx / Math.hypot(dx, dy);
      y[outline[k]] += dy / Math.hypot(dx, dy);
    }
    double[] sharpness = new double[x.length];
    for (int node : outline) {
      sharpness[node] = 1 + Math.hypot(x[node], y[node]);
    }
    return sharpness;
  }
}
