package org.lipfield.lipmesh;

import java.util.Arrays;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.numerics.IntList;
import org.lipfield.lib.topology.Point;

/**
 * Finds the links of one element after another.
 *
 * <p>The first ring is the elements that share a node. On a grid it offers too few directions: a
 * path is up to 8% too long on right triangles, and 13% on cubes. So an element of the second ring,
 * a neighbour's neighbour, is linked too if every way to it through the first is a detour.
 */
final class Neighbourhood {
  /** Two links stand for a straight one if they are at most this much longer. */
  private static final double DETOUR = 1.03;

  /** The same for triangles and tetrahedra, whose rings are the most crowded. */
  private static final double DETOUR_OF_SIMPLICES = 1.052;

  /** What an element is to the present one. One that is settled has a link or needs none. */
  private static final byte UNMET = 0;

  private static final byte SETTLED = 1;
  private static final byte DETOURED = 2;

  private final Mesh mesh;
  private final Incidence elementsAt;

  /** Three coordinates for each element, in the plane too. */
  private final double[] centroids;

  private final Walls walls;
  private final byte[] states;

  /** The first ring, and then the later elements of the second. */
  private final IntList met = new IntList();

  private final IndexSet nearWalls;

  /** The nodes of the first ring, but for the present element's own. */
  private final IntList rim = new IntList();

  /** Where the stops at each node of the rim begin and end; both are 0 at other nodes. */
  private final int[] firstStops;

  private final int[] lastStops;

  /** For each element of the first ring at a node: its centroid, and the distance to that. */
  private double[] stops = new double[1024];

  private int stopsEnd;

  Neighbourhood(Mesh mesh, Incidence elementsAt, double[] centroids, Walls walls) {
    this.mesh = mesh;
    this.elementsAt = elementsAt;
    this.centroids = centroids;
    this.walls = walls;
    states = new byte[mesh.elementCount()];
    nearWalls = new IndexSet(walls.count());
    firstStops = new int[mesh.nodeCount()];
    lastStops = new int[mesh.nodeCount()];
  }

  /** Appends the later elements that an element is linked to. */
  void link(int element, IntList others) {
    int corners = mesh.cornerCount(element);
    for (int corner = 0; corner < corners; corner++) {
      meetAt(mesh.node(element, corner));
    }
    int firstRing = met.size();
    for (int k = 0; k < firstRing; k++) {
      addStops(element, met.get(k));
    }
    for (int k = 0; k < rim.size(); k++) {
      walls.collect(rim.get(k), nearWalls);
      reachPast(rim.get(k), element);
      lastStops[rim.get(k)] = 0;
    }
    for (int k = 0; k < met.size(); k++) {
      int other = met.get(k);
      if ((k < firstRing ? other > element : states[other] == DETOURED)
          && inSight(element, other)) {
        others.add(other);
      }
      states[other] = UNMET;
    }
    for (int corner = 0; corner < corners; corner++) {
      lastStops[mesh.node(element, corner)] = 0;
    }
    met.clear();
    rim.clear();
    nearWalls.clear();
    stopsEnd = 0;
  }

  /** Gathers the first ring at a corner, which is then no node of the rim. */
  private void meetAt(int node) {
    lastStops[node] = -1;
    walls.collect(node, nearWalls);
    for (int k = elementsAt.start(node); k < elementsAt.end(node); k++) {
      if (states[elementsAt.cell(k)] == UNMET) {
        states[elementsAt.cell(k)] = SETTLED;
        met.add(elementsAt.cell(k));
      }
    }
  }

  private void addStops(int element, int middle) {
    double leg = distance(element, middle);
    for (int corner = 0, corners = mesh.cornerCount(middle); corner < corners; corner++) {
      int node = mesh.node(middle, corner);
      int at = lastStops[node] == 0 ? addToRim(node) : lastStops[node];
      if (at >= 0) {
        stops[at] = centroids[3 * middle];
        stops[at + 1] = centroids[3 * middle + 1];
        stops[at + 2] = centroids[3 * middle + 2];
        stops[at + 3] = leg;
        lastStops[node] = at + 4;
      }
    }
  }

  private int addToRim(int node) {
    rim.add(node);
    firstStops[node] = stopsEnd;
    stopsEnd += 4 * (elementsAt.end(node) - elementsAt.start(node));
    if (stopsEnd > stops.length) {
      stops = Arrays.copyOf(stops, 2 * stopsEnd);
    }
    return firstStops[node];
  }

  /** Gathers the second ring at a node, and tries the ways to it through the first ring there. */
  private void reachPast(int node, int element) {
    int start = elementsAt.start(node);
    for (int k = elementsAt.end(node) - 1; k >= start && elementsAt.cell(k) > element; k--) {
      int other = elementsAt.cell(k);
      if (states[other] != SETTLED) {
        if (states[other] == UNMET) {
          met.add(other);
        }
        states[other] = isDetour(element, node, other) ? DETOURED : SETTLED;
      }
    }
  }

  private boolean isDetour(int element, int node, int other) {
    int simplex = mesh.dimension() + 1;
    boolean simplices = mesh.cornerCount(element) == simplex && mesh.cornerCount(other) == simplex;
    double allowed = (simplices ? DETOUR_OF_SIMPLICES : DETOUR) * distance(element, other);
    // Every way is tried, by the sign of its spare length: a branch for each would cost more.
    long signs = -1;
    for (int at = firstStops[node], end = lastStops[node]; at < end; at += 4) {
      double left = allowed - stops[at + 3];
      signs &=
          Double.doubleToRawLongBits(left * Math.abs(left) - squaredDistance(stops, at, other));
    }
    return signs < 0;
  }

  private boolean inSight(int element, int other) {
    if (states[other] == DETOURED && walls.count() > 0) {
      for (int corner = 0; corner < mesh.cornerCount(other); corner++) {
        walls.collect(mesh.node(other, corner), nearWalls);
      }
    }
    return nearWalls.size() == 0 || !walls.block(nearWalls, centroid(element), centroid(other));
  }

  private double distance(int element, int other) {
    return Math.sqrt(squaredDistance(centroids, 3 * element, other));
  }

  private double squaredDistance(double[] points, int at, int other) {
    double x = centroids[3 * other] - points[at];
    double y = centroids[3 * other + 1] - points[at + 1];
    double z = centroids[3 * other + 2] - points[at + 2];
    return x * x + y * y + z * z;
  }

  private Point centroid(int element) {
    return new Point(
        centroids[3 * element], centroids[3 * element + 1], centroids[3 * element + 2]);
  }
}
