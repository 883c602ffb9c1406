package org.lipfield.lipmesh;

import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.numerics.IntList;
import org.lipfield.lib.topology.Facets;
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

  private final Mesh mesh;
  private final Incidence elementsAt;
  private final double[] centroids;
  private final Walls walls;
  private final IndexSet first;
  private final IndexSet second;

  /** The part of the second ring that two links reach nearly straight. */
  private final IndexSet reached;

  private final IndexSet nodes;
  private final IndexSet nearWalls;
  private final IntList middles = new IntList();

  /** The distance to each element of the first ring. */
  private final double[] legs;

  Neighbourhood(Mesh mesh, Facets facets, double[] centroids, Walls walls) {
    this.mesh = mesh;
    this.centroids = centroids;
    this.walls = walls;
    elementsAt = facets.incidence();
    first = new IndexSet(mesh.elementCount());
    second = new IndexSet(mesh.elementCount());
    reached = new IndexSet(mesh.elementCount());
    nodes = new IndexSet(mesh.nodeCount());
    nearWalls = new IndexSet(walls.count());
    legs = new double[mesh.elementCount()];
  }

  /** Appends both ends of each link from an element to a later one. */
  void link(int element, IntList ends) {
    addCorners(element);
    for (int k = 0; k < nodes.size(); k++) {
      elementsAt.collect(nodes.get(k), first);
    }
    for (int k = 0; k < first.size(); k++) {
      legs[first.get(k)] = distance(element, first.get(k));
      addCorners(first.get(k));
    }
    for (int k = 0; k < nodes.size(); k++) {
      walls.collect(nodes.get(k), nearWalls);
      reachPast(nodes.get(k), element);
    }
    linkRing(element, first, ends);
    linkRing(element, second, ends);
    first.clear();
    second.clear();
    reached.clear();
    nodes.clear();
    nearWalls.clear();
  }

  private void addCorners(int element) {
    for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
      nodes.add(mesh.node(element, corner));
    }
  }

  /** Gathers the second ring at a node, and tries the ways to it through the first ring there. */
  private void reachPast(int node, int element) {
    middles.clear();
    for (int k = elementsAt.start(node); k < elementsAt.end(node); k++) {
      if (first.contains(elementsAt.cell(k))) {
        middles.add(elementsAt.cell(k));
      }
    }
    for (int k = elementsAt.end(node) - 1;
        k >= elementsAt.start(node) && elementsAt.cell(k) > element;
        k--) {
      int other = elementsAt.cell(k);
      if (!first.contains(other) && !reached.contains(other)) {
        (isDetour(element, other) ? second : reached).add(other);
      }
    }
  }

  private boolean isDetour(int element, int other) {
    int simplex = mesh.dimension() + 1;
    boolean simplices = mesh.cornerCount(element) == simplex && mesh.cornerCount(other) == simplex;
    double allowed = (simplices ? DETOUR_OF_SIMPLICES : DETOUR) * distance(element, other);
    for (int k = 0; k < middles.size(); k++) {
      double left = allowed - legs[middles.get(k)];
      if (left > 0 && squaredDistance(middles.get(k), other) <= left * left) {
        return false;
      }
    }
    return true;
  }

  private void linkRing(int element, IndexSet ring, IntList ends) {
    for (int k = 0; k < ring.size(); k++) {
      int other = ring.get(k);
      if (other > element && !reached.contains(other) && inSight(element, other)) {
        ends.add(element);
        ends.add(other);
      }
    }
  }

  private boolean inSight(int element, int other) {
    for (int corner = 0; !first.contains(other) && corner < mesh.cornerCount(other); corner++) {
      walls.collect(mesh.node(other, corner), nearWalls);
    }
    return nearWalls.size() == 0 || !walls.block(nearWalls, centroid(element), centroid(other));
  }

  private double distance(int element, int other) {
    return Math.sqrt(squaredDistance(element, other));
  }

  private double squaredDistance(int element, int other) {
    int dimension = mesh.dimension();
    double squared = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double step = centroids[dimension * other + axis] - centroids[dimension * element + axis];
      squared += step * step;
    }
    return squared;
  }

  private Point centroid(int element) {
    int at = mesh.dimension() * element;
    return new Point(
        centroids[at], centroids[at + 1], mesh.dimension() == 3 ? centroids[at + 2] : 0);
  }
}
