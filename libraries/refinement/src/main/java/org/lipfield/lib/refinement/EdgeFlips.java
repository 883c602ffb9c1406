package org.lipfield.lib.refinement;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;

/**
 * Lawson's flips toward Delaunay's triangles. Bisection hands the stretch of a coarse triangle on
 * to all its descendants, and a crack across their obtuse corners locks and strays.
 */
final class EdgeFlips {
  /** Four corners on one circle, as a rectangle's are, stay as they are despite round-off. */
  private static final double COCIRCULAR = 1e-9;

  private final Mesh mesh;
  private final IntUnaryOperator label;
  private final int[] corners;

  /** For each side that may flip, from a node to the next: where it starts in {@link #corners}. */
  private final Map<Long, Integer> sides = new HashMap<>();

  private final Deque<Integer> due = new ArrayDeque<>();

  private EdgeFlips(Mesh mesh, IntUnaryOperator label) {
    this.mesh = mesh;
    this.label = label;
    corners = mesh.nodes();
  }

  /** Returns the corners of every triangle, after flips between triangles of one label. */
  static int[] of(Mesh mesh, IntUnaryOperator label) {
    EdgeFlips flips = new EdgeFlips(mesh, label);
    for (int element = 0; element < mesh.elementCount(); element++) {
      if (label.applyAsInt(element) >= 0) {
        flips.enter(element);
      }
    }
    while (!flips.due.isEmpty()) {
      flips.flipIfBetter(flips.due.poll());
    }
    return flips.corners;
  }

  private void flipIfBetter(int side) {
    int a = corners[side];
    int b = corners[next(side)];
    Integer opposite = sides.get(key(b, a));
    if (opposite == null || label.applyAsInt(opposite / 3) != label.applyAsInt(side / 3)) {
      return;
    }
    int c = corners[next(next(side))];
    int d = corners[next(next(opposite))];
    // The two angles that face the side sum to more than π if their cotangents sum to less than 0.
    if (cotangent(c, a, b) + cotangent(d, a, b) < -COCIRCULAR) {
      sides.remove(key(a, b));
      sides.remove(key(b, a));
      corners[next(side)] = d;
      corners[next(opposite)] = c;
      enter(side / 3);
      enter(opposite / 3);
    }
  }

  private void enter(int element) {
    for (int side = 3 * element; side < 3 * element + 3; side++) {
      sides.put(key(corners[side], corners[next(side)]), side);
      due.add(side);
    }
  }

  private double cotangent(int apex, int a, int b) {
    Point at = Domain.node(mesh, apex);
    Point u = Domain.node(mesh, a).minus(at);
    Point v = Domain.node(mesh, b).minus(at);
    return u.dot(v) / Math.abs(u.cross(v).z());
  }

  private long key(int from, int to) {
    return (long) from * mesh.nodeCount() + to;
  }

  private static int next(int side) {
    return side % 3 == 2 ? side - 2 : side + 1;
  }
}
