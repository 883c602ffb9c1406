package org.lipfield.lib.refinement;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.IntList;
import org.lipfield.lib.topology.Point;

/** Simplices that can be halved, with a list of the corners at each of the {@link Places}. */
final class GrowingMesh {
  private static final int END = -1;

  private final int dimension;
  private final int stride;
  private final int limit;
  private double[] coordinates;
  private int[] places;
  private int nodeCount;
  private int[] corners;
  private int[] parents;
  private int elementCount;

  /** The first corner at each place, and the one after each corner, as positions in corners. */
  private int[] first;

  private int[] next;

  GrowingMesh(Mesh mesh, int[] places, int limit) {
    this.places = places.clone();
    dimension = mesh.dimension();
    stride = dimension + 1;
    this.limit = Math.min(limit, Integer.MAX_VALUE / (2 * stride));
    coordinates = Geometry.coordinates(mesh);
    nodeCount = mesh.nodeCount();
    elementCount = mesh.elementCount();
    parents = IntStream.range(0, room(elementCount)).toArray();
    corners = new int[stride * parents.length];
    next = new int[corners.length];
    first = new int[nodeCount];
    Arrays.fill(first, END);
    for (int element = 0; element < elementCount; element++) {
      for (int corner = 0; corner < stride; corner++) {
        link(stride * element + corner, mesh.node(element, corner));
      }
    }
  }

  int elementCount() {
    return elementCount;
  }

  int cornerCount() {
    return stride;
  }

  int node(int element, int corner) {
    return corners[stride * element + corner];
  }

  int place(int element, int corner) {
    return places[node(element, corner)];
  }

  int parent(int element) {
    return parents[element];
  }

  double coordinate(int node, int axis) {
    return coordinates[dimension * node + axis];
  }

  Point point(int node) {
    return new Point(
        coordinate(node, 0), coordinate(node, 1), dimension == 3 ? coordinate(node, 2) : 0);
  }

  double squaredDistance(int a, int b) {
    double sum = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double step = coordinate(a, axis) - coordinate(b, axis);
      sum += step * step;
    }
    return sum;
  }

  /** Returns the corner of an element that lies at a place, or -1. */
  int cornerAt(int element, int place) {
    int corner = stride - 1;
    while (corner >= 0 && place(element, corner) != place) {
      corner--;
    }
    return corner;
  }

  /** Lists the elements round an edge between two places, on both faces of a slit. */
  void around(Edge edge, IntList elements) {
    elements.clear();
    for (int at = first[edge.high()]; at != END; at = next[at]) {
      if (cornerAt(at / stride, edge.low()) >= 0) {
        elements.add(at / stride);
      }
    }
  }

  int nodeCount() {
    return nodeCount;
  }

  /** Appends a node, whose place is its own number or that of an earlier one. */
  int addNode(Point point, int place) {
    if (nodeCount == places.length) {
      places = Arrays.copyOf(places, 2 * nodeCount);
      first = Arrays.copyOf(first, places.length);
      coordinates = Arrays.copyOf(coordinates, dimension * places.length);
    }
    for (int axis = 0; axis < dimension; axis++) {
      coordinates[dimension * nodeCount + axis] = point.along(axis);
    }
    places[nodeCount] = place;
    first[nodeCount] = END;
    return nodeCount++;
  }

  /** Cuts an element at a node between two corners, and returns the half that has the second. */
  int halve(int element, int kept, int given, int middle) {
    if (elementCount >= limit) {
      throw new TooManyElementsException(limit);
    } else if (elementCount == parents.length) {
      parents = Arrays.copyOf(parents, room(elementCount));
      corners = Arrays.copyOf(corners, stride * parents.length);
      next = Arrays.copyOf(next, corners.length);
    }
    int half = elementCount++;
    parents[half] = parents[element];
    unlink(stride * element + given);
    for (int corner = 0; corner < stride; corner++) {
      link(stride * half + corner, corner == kept ? middle : node(element, corner));
    }
    link(stride * element + given, middle);
    return half;
  }

  int[] places() {
    return Arrays.copyOf(places, nodeCount);
  }

  /** Returns the mesh, with its elements in some order. */
  Mesh toMesh(IntUnaryOperator elementAt) {
    int[] sorted = new int[stride * elementCount];
    for (int k = 0; k < elementCount; k++) {
      System.arraycopy(corners, stride * elementAt.applyAsInt(k), sorted, stride * k, stride);
    }
    return Geometry.simplices(dimension, Arrays.copyOf(coordinates, dimension * nodeCount), sorted);
  }

  private int room(int count) {
    return Math.max(count, Math.min(limit, count + count / 4 + 16));
  }

  private void link(int position, int node) {
    corners[position] = node;
    next[position] = first[places[node]];
    first[places[node]] = position;
  }

  private void unlink(int position) {
    int place = places[corners[position]];
    if (first[place] == position) {
      first[place] = next[position];
      return;
    }
    int before = first[place];
    while (next[before] != position) {
      before = next[before];
    }
    next[before] = next[position];
  }
}
