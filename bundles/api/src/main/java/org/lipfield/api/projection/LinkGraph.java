package org.lipfield.api.projection;

/**
 * Constraints of one row each, listed by vertex: |x<sub>vertex</sub> − x<sub>neighbour</sub>| ≤
 * rise. Each link is listed at both of its ends. Immutable.
 */
public final class LinkGraph {
  private final int[] starts;
  private final int[] neighbours;
  private final double[] rises;

  LinkGraph(SlopeConstraints constraints) {
    starts = new int[constraints.vertexCount() + 2];
    for (int c = 0; c < constraints.count(); c++) {
      starts[constraints.vertex(c, 0) + 2]++;
      starts[constraints.vertex(c, 1) + 2]++;
    }
    for (int k = 2; k < starts.length; k++) {
      starts[k] += starts[k - 1];
    }
    neighbours = new int[2 * constraints.count()];
    rises = new double[neighbours.length];
    for (int c = 0; c < constraints.count(); c++) {
      double rise = constraints.rise(c, 0, 1);
      for (int end = 0; end < 2; end++) {
        int position = starts[constraints.vertex(c, end) + 1]++;
        neighbours[position] = constraints.vertex(c, 1 - end);
        rises[position] = rise;
      }
    }
  }

  /** Returns the position of a vertex's first link. */
  public int start(int vertex) {
    return starts[vertex];
  }

  /** Returns the position after a vertex's last link. */
  public int end(int vertex) {
    return starts[vertex + 1];
  }

  /** Returns the vertex at the far end of the link at a position. */
  public int neighbour(int position) {
    return neighbours[position];
  }

  /** Returns the most that a field may differ along the link at a position: its length over l. */
  public double rise(int position) {
    return rises[position];
  }
}
