package org.lipfield.lib.refinement;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import org.lipfield.lib.numerics.IntList;
import org.lipfield.lib.topology.Point;

/**
 * Rivara's longest-edge bisection. An edge is cut only once it is the longest of every element
 * round it, and then in all of them. So the mesh conforms at each moment, and no angle of a flat
 * triangle falls below half the least of its ancestor.
 */
final class Bisection {
  /** The least share of an element that a half keeps, when its new node moves onto a curve. */
  private static final double LEAST_HALF = 0.2;

  private final GrowingMesh mesh;
  private final Bulges bulges;

  /** The node that halves each edge that was cut, in the order of cutting. */
  private final Map<Edge, Integer> middles = new LinkedHashMap<>();

  private final IntList unchecked = new IntList();
  private final IntList around = new IntList();
  private final double[] corners;

  Bisection(GrowingMesh mesh, Bulges bulges) {
    this.mesh = mesh;
    this.bulges = bulges;
    corners = new double[mesh.cornerCount() * (mesh.cornerCount() - 1)];
  }

  /** Cuts until no element is too large, and returns the node in each edge that was cut. */
  Map<Edge, Integer> refine(SizeField sizes) {
    for (int element = 0, count = mesh.elementCount(); element < count; element++) {
      cutIfLarge(element, sizes);
    }
    for (int k = 0; k < unchecked.size(); k++) {
      cutIfLarge(unchecked.get(k), sizes);
    }
    return middles;
  }

  private void cutIfLarge(int element, SizeField sizes) {
    int dimension = mesh.cornerCount() - 1;
    for (int corner = 0; corner <= dimension; corner++) {
      for (int axis = 0; axis < dimension; axis++) {
        corners[dimension * corner + axis] = mesh.coordinate(mesh.node(element, corner), axis);
      }
    }
    double largest = sizes.largest(mesh.parent(element), corners);
    if (!(largest > 0)) {
      throw new IllegalArgumentException(
          "the size wanted in element "
              + mesh.parent(element)
              + " is "
              + largest
              + "; it must be positive");
    } else if (largest < Double.POSITIVE_INFINITY && size(element) > largest) {
      cutAfterLonger(longest(element));
    }
  }

  private double size(int element) {
    double sum = 0;
    int count = 0;
    for (int j = 1; j < mesh.cornerCount(); j++) {
      for (int k = 0; k < j; k++, count++) {
        sum += Math.sqrt(mesh.squaredDistance(mesh.node(element, j), mesh.node(element, k)));
      }
    }
    return sum / count;
  }

  /** Each edge on the path is longer than the one before it, so the path ends. */
  private void cutAfterLonger(Edge start) {
    Deque<Edge> path = new ArrayDeque<>();
    path.push(start);
    while (!path.isEmpty()) {
      Edge edge = path.element();
      mesh.around(edge, around);
      Edge longer = edge;
      for (int k = 0; k < around.size() && longer.equals(edge); k++) {
        longer = longest(around.get(k));
      }
      if (longer.equals(edge)) {
        cut(path.pop());
      } else {
        path.push(longer);
      }
    }
  }

  private Edge longest(int element) {
    int from = 0;
    int to = 0;
    double greatest = -1;
    for (int j = 1; j < mesh.cornerCount(); j++) {
      for (int k = 0; k < j; k++) {
        int a = mesh.place(element, j);
        int b = mesh.place(element, k);
        double squared = mesh.squaredDistance(a, b);
        if (squared > greatest
            || (squared == greatest && Edge.of(a, b).precedes(Edge.of(from, to)))) {
          greatest = squared;
          from = a;
          to = b;
        }
      }
    }
    return Edge.of(from, to);
  }

  /** Halves the elements round an edge. Each face of a slit gets a node of its own. */
  private void cut(Edge edge) {
    Point bulge = allowed(edge, bulges.of(edge));
    int place = mesh.nodeCount();
    bulges.halve(edge, place, bulge);
    for (int k = 0; k < around.size(); k++) {
      int element = around.get(k);
      int low = mesh.cornerAt(element, edge.low());
      int high = mesh.cornerAt(element, edge.high());
      for (int corner = 0; corner < mesh.cornerCount(); corner++) {
        if (corner != low && corner != high) {
          bulges.join(edge, place, bulge, mesh.place(element, corner));
        }
      }
      int middle =
          middles.computeIfAbsent(
              Edge.of(mesh.node(element, low), mesh.node(element, high)),
              own -> mesh.addNode(middle(own).plus(bulge), place));
      unchecked.add(element);
      unchecked.add(mesh.halve(element, low, high, middle));
    }
  }

  /** Returns as much of a bulge as flattens no half of an element round the edge. */
  private Point allowed(Edge edge, Point bulge) {
    if (bulge.norm() == 0) {
      return bulge;
    }
    Point moved = middle(edge).plus(bulge);
    double share = 1;
    for (int k = 0; k < around.size(); k++) {
      int element = around.get(k);
      Point[] points = new Point[mesh.cornerCount()];
      Arrays.setAll(points, corner -> mesh.point(mesh.place(element, corner)));
      for (int end : new int[] {edge.low(), edge.high()}) {
        double half =
            Geometry.content(points, mesh.cornerAt(element, end), moved) / Geometry.content(points);
        if (half < LEAST_HALF) {
          share = Math.min(share, (0.5 - LEAST_HALF) / (0.5 - half));
        }
      }
    }
    return bulge.times(share);
  }

  private Point middle(Edge edge) {
    return Geometry.middle(mesh.point(edge.low()), mesh.point(edge.high()));
  }
}
