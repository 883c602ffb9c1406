package org.lipfield.lipmesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.numerics.IntList;
import org.lipfield.lib.topology.Sides;
import org.locationtech.jts.algorithm.Orientation;

/**
 * The ring of centroids round each node, which is either filled with triangles or left open.
 *
 * <p>Each side that two elements share is crossed by the chord between their centroids, and the
 * chords at a node form its ring. The ring of a boundary node is open. In a sound mesh every other
 * ring is filled.
 *
 * <p>Between two very obtuse elements, a chord can pass beyond an end of its side. If the ring at
 * that end is open, the chord may leave the body: we drop it, and open the ring at the other end. A
 * ring that crosses itself is opened too. The rings that stay filled then lie in the body and do
 * not overlap, since their winding numbers and those of the open ones are never negative and add up
 * to that of the boundary.
 */
final class Rings {
  private final Mesh mesh;
  private final Sides sides;
  private final Centroids centroids;

  /** A side that leaves each node, if its ring is filled. */
  private final int[] spokes;

  /** Nodes between two quadrilaterals that share two sides. Their rings hold no triangle. */
  private final BitSet doublets = new BitSet();

  private final BitSet dropped = new BitSet();
  private final IntList ring = new IntList();

  Rings(Mesh mesh, Sides sides, Centroids centroids) {
    this.mesh = mesh;
    this.sides = sides;
    this.centroids = centroids;
    spokes = new int[mesh.nodeCount()];
    Arrays.fill(spokes, Sides.NONE);
    for (int side = sides.count() - 1; side >= 0; side--) {
      if (sides.from(side) != Sides.NONE) {
        spokes[sides.from(side)] = side;
      }
    }
    IntList overshooting = new IntList();
    for (int side = 0; side < sides.count(); side++) {
      if (sides.isBoundary(side)) {
        spokes[sides.from(side)] = Sides.NONE;
      } else if (sides.opposite(side) != Sides.NONE) {
        if (overshoots(side)) {
          overshooting.add(side);
        }
        int before = sides.opposite(sides.previous(side));
        if (before != Sides.NONE && Sides.element(before) == Sides.element(sides.opposite(side))) {
          doublets.set(sides.from(side));
        }
      }
    }
    openUnsound(overshooting);
  }

  /**
   * Returns the triangles of the filled rings, laid out as {@link Sides} takes them. They come
   * breadth first, so that neighbours lie near each other in memory however the nodes are numbered.
   */
  int[] triangles() {
    IntList triangles = new IntList();
    IndexSet reached = new IndexSet(spokes.length);
    int visited = 0;
    for (int seed = 0; seed < spokes.length; seed++) {
      for (reached.add(seed); visited < reached.size(); visited++) {
        int node = reached.get(visited);
        if (!isOpen(node)) {
          fill(node, triangles);
          reachNeighbours(node, reached);
        }
      }
    }
    return triangles.toArray();
  }

  /** Returns both ends of each chord that lies between two rings with no triangles. */
  IntList links() {
    IntList links = new IntList();
    Set<Long> linked = new HashSet<>();
    for (int side = 0; side < sides.count(); side++) {
      int across = sides.opposite(side);
      if (across > side && isEmpty(sides.from(side)) && isEmpty(sides.to(side))) {
        int a = Sides.element(side);
        int b = Sides.element(across);
        if (!dropped.get(side)
            && !dropped.get(across)
            && linked.add((long) a * sides.count() + b)) {
          links.add(a);
          links.add(b);
        }
      }
    }
    return links;
  }

  static void addTriangle(IntList triangles, int a, int b, int c) {
    triangles.add(a);
    triangles.add(b);
    triangles.add(c);
    triangles.add(Sides.NONE);
  }

  /** Tells whether the chord across a side passes beyond the node where the side starts. */
  private boolean overshoots(int side) {
    int node = sides.from(side);
    int right = Sides.element(sides.opposite(side));
    int left = Sides.element(side);
    return centroids.turn(right, left, mesh.coordinate(node, 0), mesh.coordinate(node, 1))
        == Orientation.CLOCKWISE;
  }

  private void openUnsound(IntList overshooting) {
    // A ring with no such chord is a star about its node, and needs no check.
    for (int k = 0; k < overshooting.size(); k++) {
      int node = sides.from(overshooting.get(k));
      if (!isEmpty(node)) {
        loadRing(node);
        if (!new RingPolygon(centroids, ring).isValid()) {
          spokes[node] = Sides.NONE;
        }
      }
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int k = 0; k < overshooting.size(); k++) {
        int side = overshooting.get(k);
        if (isOpen(sides.from(side)) && !isOpen(sides.to(side))) {
          spokes[sides.to(side)] = Sides.NONE;
          dropped.set(side);
          changed = true;
        }
      }
    }
  }

  private boolean isOpen(int node) {
    return spokes[node] == Sides.NONE;
  }

  private boolean isEmpty(int node) {
    return isOpen(node) || doublets.get(node);
  }

  private int clockwise(int spoke) {
    return sides.next(sides.opposite(spoke));
  }

  private void fill(int node, IntList triangles) {
    loadRing(node);
    if (isFan()) {
      for (int k = 2; k < ring.size(); k++) {
        addTriangle(triangles, ring.get(0), ring.get(k - 1), ring.get(k));
      }
    } else {
      new RingPolygon(centroids, ring).triangulate(triangles);
    }
  }

  private void reachNeighbours(int node, IndexSet reached) {
    int spoke = spokes[node];
    do {
      reached.add(sides.to(spoke));
      spoke = clockwise(spoke);
    } while (spoke != spokes[node]);
  }

  /** Lists the elements round a node, counter-clockwise. */
  private void loadRing(int node) {
    ring.clear();
    int spoke = spokes[node];
    do {
      ring.add(Sides.element(spoke));
      spoke = sides.opposite(sides.previous(spoke));
    } while (spoke != spokes[node]);
  }

  /** Tells whether the first vertex sees the whole ring. It nearly always does, which is quick. */
  private boolean isFan() {
    for (int k = 2; k < ring.size(); k++) {
      if (!centroids.isSound(ring.get(0), ring.get(k - 1), ring.get(k))) {
        return false;
      }
    }
    return true;
  }
}
