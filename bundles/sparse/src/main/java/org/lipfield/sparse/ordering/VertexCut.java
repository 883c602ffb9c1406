package org.lipfield.sparse.ordering;

/**
 * Finds the fewest vertices that part the sources of a graph from its sinks. By Menger's theorem
 * they are where the most paths with no vertex in common are squeezed.
 *
 * <p>Each vertex has a feeder: the one before it on a path, or itself if it is on none. A new path
 * takes over a vertex, whose old feeder must then feed another, and so on until one reaches a sink.
 */
final class VertexCut {
  private static final int SOURCE = -1;
  private static final int UNSEEN = -2;

  private final int[] starts;
  private final int[] neighbours;
  private final boolean[] sources;
  private final boolean[] sinks;
  private final int[] feeders;
  private final int[] previous;
  private final int[] roots;
  private final int[] queue;
  private int tail;

  /** Takes a graph in which each vertex is also its own neighbour. */
  VertexCut(int[] starts, int[] neighbours, boolean[] sources, boolean[] sinks) {
    this.starts = starts;
    this.neighbours = neighbours;
    this.sources = sources;
    this.sinks = sinks;
    feeders = new int[sources.length];
    previous = new int[sources.length];
    roots = new int[sources.length];
    queue = new int[sources.length];
    for (int vertex = 0; vertex < feeders.length; vertex++) {
      feeders[vertex] = vertex;
    }
  }

  /** Returns the {@link Side} of each vertex. */
  byte[] cut() {
    boolean grown;
    do {
      grown = addPaths();
    } while (grown);
    byte[] sides = new byte[feeders.length];
    for (int vertex = 0; vertex < sides.length; vertex++) {
      sides[vertex] = previous[vertex] == UNSEEN ? Side.AFTER : Side.SEPARATOR;
    }
    for (int k = 0; k < tail; k++) {
      if (feeders[queue[k]] != SOURCE) {
        sides[feeders[queue[k]]] = Side.BEFORE;
      }
    }
    return sides;
  }

  /** Searches breadth first from all sources at once. Each may find one path. */
  private boolean addPaths() {
    tail = 0;
    for (int vertex = 0; vertex < sources.length; vertex++) {
      previous[vertex] = sources[vertex] ? SOURCE : UNSEEN;
      if (sources[vertex]) {
        roots[vertex] = vertex;
        queue[tail++] = vertex;
      }
    }
    boolean grown = false;
    for (int head = 0; head < tail; head++) {
      grown |= visit(queue[head]);
    }
    return grown;
  }

  private boolean visit(int vertex) {
    if (feeders[roots[vertex]] == SOURCE) {
      return false;
    }
    int displaced = feeders[vertex];
    if (sinks[displaced]) {
      for (int taken = vertex; taken != SOURCE; taken = previous[taken]) {
        feeders[taken] = previous[taken] == SOURCE ? SOURCE : feeders[previous[taken]];
      }
      return true;
    }
    for (int at = starts[displaced]; at < starts[displaced + 1]; at++) {
      int next = neighbours[at];
      if (previous[next] == UNSEEN) {
        previous[next] = vertex;
        roots[next] = roots[vertex];
        queue[tail++] = next;
      }
    }
    return false;
  }
}
