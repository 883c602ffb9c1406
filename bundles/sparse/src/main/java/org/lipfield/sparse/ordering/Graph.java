package org.lipfield.sparse.ordering;

import java.util.Arrays;
import org.lipfield.api.linear.SparsePattern;

/**
 * The couplings of a pattern. Successive unknowns that share their place and their couplings, such
 * as the displacements of a node, are one vertex.
 *
 * @param firstUnknown the first unknown of each vertex, and then the number of unknowns
 * @param starts where each vertex starts in {@code neighbours}, and then where the last one ends
 * @param neighbours the other vertices to which each one is coupled
 */
public record Graph(int[] firstUnknown, int[] starts, int[] neighbours) {
  /** The most unknowns that a vertex stands for. */
  public static final int MAX_WEIGHT = 4;

  /** Returns the graph of a pattern. */
  public static Graph of(SparsePattern pattern) {
    int[] vertexOf = new int[pattern.size()];
    int[] firstUnknown = group(pattern, vertexOf);
    int size = firstUnknown.length - 1;
    int[] starts = new int[size + 2];
    for (int v = 0; v < size; v++) {
      count(pattern, firstUnknown[v], vertexOf, starts);
    }
    for (int v = 2; v < starts.length; v++) {
      starts[v] += starts[v - 1];
    }
    int[] neighbours = new int[starts[size + 1]];
    for (int v = 0; v < size; v++) {
      link(pattern, firstUnknown[v], vertexOf, starts, neighbours);
    }
    return new Graph(firstUnknown, Arrays.copyOf(starts, size + 1), neighbours);
  }

  /** Returns the number of vertices. */
  public int size() {
    return starts.length - 1;
  }

  /** Returns the number of unknowns that a vertex stands for. */
  public int weight(int vertex) {
    return firstUnknown[vertex + 1] - firstUnknown[vertex];
  }

  int degree(int vertex) {
    return starts[vertex + 1] - starts[vertex];
  }

  /** Gives each unknown its vertex, and returns where the vertices start. */
  private static int[] group(SparsePattern pattern, int[] vertexOf) {
    int[] firstUnknown = new int[vertexOf.length + 1];
    int size = 0;
    for (int j = 0; j < vertexOf.length; j++) {
      if (j == 0 || j - firstUnknown[size - 1] == MAX_WEIGHT || !twins(pattern, j - 1, j)) {
        firstUnknown[size++] = j;
      }
      vertexOf[j] = size - 1;
    }
    firstUnknown[size] = vertexOf.length;
    return Arrays.copyOf(firstUnknown, size + 1);
  }

  private static boolean twins(SparsePattern pattern, int first, int second) {
    int length = pattern.start(second + 1) - pattern.start(second);
    if (pattern.start(second) - pattern.start(first) != length + 1) {
      return false;
    }
    for (int axis = 0; axis < pattern.dimension(); axis++) {
      if (pattern.coordinate(first, axis) != pattern.coordinate(second, axis)) {
        return false;
      }
    }
    for (int entry = pattern.start(second); entry < pattern.start(second + 1); entry++) {
      if (pattern.row(entry) != pattern.row(entry - length)) {
        return false;
      }
    }
    return true;
  }

  private static void count(SparsePattern pattern, int column, int[] vertexOf, int[] starts) {
    int last = vertexOf[column];
    for (int entry = pattern.start(column); entry < pattern.start(column + 1); entry++) {
      if (vertexOf[pattern.row(entry)] != last) {
        last = vertexOf[pattern.row(entry)];
        starts[last + 2]++;
        starts[vertexOf[column] + 2]++;
      }
    }
  }

  private static void link(
      SparsePattern pattern, int column, int[] vertexOf, int[] starts, int[] neighbours) {
    int vertex = vertexOf[column];
    int last = vertex;
    for (int entry = pattern.start(column); entry < pattern.start(column + 1); entry++) {
      if (vertexOf[pattern.row(entry)] != last) {
        last = vertexOf[pattern.row(entry)];
        neighbours[starts[last + 1]++] = vertex;
        neighbours[starts[vertex + 1]++] = last;
      }
    }
  }
}
