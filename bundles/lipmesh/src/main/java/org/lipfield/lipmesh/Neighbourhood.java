package org.lipfield.lipmesh;

import java.util.Arrays;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.numerics.IntList;
import org.lipfield.lib.topology.Facets;
import org.lipfield.lib.topology.Point;
import org.lipfield.lib.topology.Shape;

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

  private final Mesh mesh;
  private final Incidence elementsAt;
  private final double[] centroids;
  private final Walls walls;
  private final IndexSet near;
  private final IndexSet nodes;
  private final IndexSet nearWalls;

  /** The distance to each element of the first ring. */
  private final double[] legs;

  Neighbourhood(Mesh mesh, Facets facets, double[] centroids, Walls walls) {
    this.mesh = mesh;
    this.centroids = centroids;
    this.walls = walls;
    elementsAt = facets.incidence();
    near = new IndexSet(mesh.elementCount());
    nodes = new IndexSet(mesh.nodeCount());
    nearWalls = new IndexSet(walls.count());
    legs = new double[mesh.elementCount()];
    Arrays.fill(legs, Double.POSITIVE_INFINITY);
  }

  /** Appends both ends of each link from an element to a later one. */
  void link(int element, IntList ends) {
    reachFrom(element);
    int firstRing = near.size();
    for (int k = 0; k < firstRing; k++) {
      legs[near.get(k)] = distance(element, near.get(k));
      reachFrom(near.get(k));
    }
    for (int k = 0; k < near.size(); k++) {
      int other = near.get(k);
      if (other > element
          && (k < firstRing || isDetour(element, other))
          && inSight(element, other)) {
        ends.add(element);
        ends.add(other);
      }
    }
    for (int k = 0; k < firstRing; k++) {
      legs[near.get(k)] = Double.POSITIVE_INFINITY;
    }
    near.clear();
    nodes.clear();
    nearWalls.clear();
  }

  /** Gathers the elements and the walls at the corners of an element. */
  private void reachFrom(int element) {
    for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
      int node = mesh.node(element, corner);
      if (nodes.add(node)) {
        elementsAt.collect(node, near);
        walls.collect(node, nearWalls);
      }
    }
  }

  /** Tells whether every way to an element of the second ring through the first is too long. */
  private boolean isDetour(int element, int other) {
    boolean simplices = Shape.of(mesh, element).isSimplex() && Shape.of(mesh, other).isSimplex();
    double allowed = (simplices ? DETOUR_OF_SIMPLICES : DETOUR) * distance(element, other);
    for (int corner = 0; corner < mesh.cornerCount(other); corner++) {
      int node = mesh.node(other, corner);
      for (int k = elementsAt.start(node); nodes.contains(node) && k < elementsAt.end(node); k++) {
        int middle = elementsAt.cell(k);
        if (legs[middle] < allowed && legs[middle] + distance(middle, other) <= allowed) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean inSight(int element, int other) {
    for (int corner = 0; corner < mesh.cornerCount(other); corner++) {
      walls.collect(mesh.node(other, corner), nearWalls);
    }
    return nearWalls.size() == 0 || !walls.block(nearWalls, centroid(element), centroid(other));
  }

  private double distance(int element, int other) {
    int dimension = mesh.dimension();
    double squared = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double step = centroids[dimension * other + axis] - centroids[dimension * element + axis];
      squared += step * step;
    }
    return Math.sqrt(squared);
  }

  private Point centroid(int element) {
    int at = mesh.dimension() * element;
    return new Point(
        centroids[at], centroids[at + 1], mesh.dimension() == 3 ? centroids[at + 2] : 0);
  }
}
