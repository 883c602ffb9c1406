package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.IntList;

/**
 * The elements in Morton's order, cut into tiles that fit in a processor's cache. An element's
 * place is its rank in that order. Each tile has its own copy of each of its nodes.
 */
final class Tiles {
  /** So many tetrahedra and their nodes take about 150 kB, which a second-level cache holds. */
  private static final int SIZE = 1024;

  /** The element at each place. */
  final int[] elements;

  /** The place of each element. */
  final int[] places;

  /** The node of each copy. */
  final int[] nodes;

  /** The copy at each corner, one place after another. */
  final int[] corners;

  /** Where the corners of each place start. */
  final int[] firstCorners;

  private final int[] firstCopies;

  Tiles(Mesh mesh) {
    elements = mortonOrder(mesh);
    places = new int[elements.length];
    firstCorners = new int[elements.length + 1];
    for (int place = 0; place < elements.length; place++) {
      places[elements[place]] = place;
      firstCorners[place + 1] = firstCorners[place] + mesh.cornerCount(elements[place]);
    }
    corners = new int[firstCorners[elements.length]];
    firstCopies = new int[Math.floorDiv(elements.length - 1, SIZE) + 2];
    IntList copied = new IntList();
    int[] lastCopy = new int[mesh.nodeCount()];
    Arrays.fill(lastCopy, -1);
    for (int place = 0; place < elements.length; place++) {
      int tile = place / SIZE;
      for (int at = firstCorners[place]; at < firstCorners[place + 1]; at++) {
        int node = mesh.node(elements[place], at - firstCorners[place]);
        if (lastCopy[node] < firstCopies[tile]) {
          lastCopy[node] = copied.size();
          copied.add(node);
        }
        corners[at] = lastCopy[node];
      }
      firstCopies[tile + 1] = copied.size();
    }
    nodes = copied.toArray();
  }

  int count() {
    return firstCopies.length - 1;
  }

  /** Returns a tile's first place, which is also where the tile before it ends. */
  int firstPlace(int tile) {
    return Math.min(elements.length, tile * SIZE);
  }

  /** Returns the same for copies. */
  int firstCopy(int tile) {
    return firstCopies[tile];
  }

  /** Sorts by the interleaved bits of the coordinates of each element's first corner. */
  private static int[] mortonOrder(Mesh mesh) {
    int dimension = mesh.dimension();
    double[] least = new double[dimension];
    double extent = 0;
    for (int axis = 0; axis < dimension; axis++) {
      DoubleSummaryStatistics range = range(mesh, axis);
      least[axis] = range.getMin();
      extent = Math.max(extent, range.getMax() - range.getMin());
    }
    int bits = (Integer.SIZE - 1) / dimension;
    double scale = ((1 << bits) - 1) / extent;
    long[] keys = new long[mesh.elementCount()];
    for (int element = 0; element < keys.length; element++) {
      keys[element] = element;
      for (int axis = 0; axis < dimension; axis++) {
        long cell = (long) (scale * (mesh.coordinate(mesh.node(element, 0), axis) - least[axis]));
        for (int bit = 0; bit < bits; bit++) {
          keys[element] |= ((cell >> bit) & 1) << (Integer.SIZE + dimension * bit + axis);
        }
      }
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }

  private static DoubleSummaryStatistics range(Mesh mesh, int axis) {
    return IntStream.range(0, mesh.nodeCount())
        .mapToDouble(node -> mesh.coordinate(node, axis))
        .summaryStatistics();
  }
}
