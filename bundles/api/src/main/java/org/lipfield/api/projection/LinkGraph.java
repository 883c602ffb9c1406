package org.lipfield.api.projection;

/**
 * Constraints of one row each, listed by vertex: |x<sub>vertex</sub> − x<sub>neighbour</sub>| ≤
 * rise. Each link is listed at both of its ends. Immutable.
 */
public final class LinkGraph {
  /** Every so many positions, as a power of 2, note their vertex. The others search from there. */
  private static final int SPACING = 6;

  /**
   * The most links whose rises are stored, in 64 MB. They would be most of a large solid's heap.
   */
  static final int MOST_STORED = 1 << 22;

  private final SlopeConstraints constraints;
  private final int[] starts;
  private final int[] neighbours;
  private final int[] owners;

  /** The upper half of each rise as a float, if the rises are not stored. */
  private final char[] leastRises;

  /** Empty, if each rise is found when it is needed. */
  private final double[] rises;

  LinkGraph(SlopeConstraints constraints, boolean storesRises) {
    this.constraints = constraints;
    int count = constraints.count();
    starts = new int[constraints.vertexCount() + 2];
    for (int c = 0; c < count; c++) {
      starts[constraints.vertex(c, 0) + 2]++;
      starts[constraints.vertex(c, 1) + 2]++;
    }
    for (int k = 2; k < starts.length; k++) {
      starts[k] += starts[k - 1];
    }
    neighbours = new int[2 * count];
    leastRises = new char[storesRises ? 0 : neighbours.length];
    rises = new double[storesRises ? neighbours.length : 0];
    for (int c = 0; c < count; c++) {
      int first = constraints.vertex(c, 0);
      int second = constraints.vertex(c, 1);
      double rise = constraints.riseBetween(first, second);
      list(first, second, rise);
      list(second, first, rise);
    }
    owners = new int[(neighbours.length >> SPACING) + 1];
    for (int k = 0, vertex = 0; k << SPACING < neighbours.length; k++) {
      vertex = owner(k << SPACING, vertex);
      owners[k] = vertex;
    }
  }

  private void list(int vertex, int neighbour, double rise) {
    int position = starts[vertex + 1]++;
    neighbours[position] = neighbour;
    if (rises.length > 0) {
      rises[position] = rise;
    } else {
      float below = Math.nextDown((float) rise);
      leastRises[position] = (char) (Float.floatToRawIntBits(below) >> Character.SIZE);
    }
  }

  /** Returns the vertex that lists a position, from one that comes no later. */
  private int owner(int position, int from) {
    int vertex = from;
    while (end(vertex) <= position) {
      vertex++;
    }
    return vertex;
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
    if (rises.length > 0) {
      return rises[position];
    }
    int vertex = owner(position, owners[position >> SPACING]);
    return constraints.riseBetween(vertex, neighbours[position]);
  }

  /**
   * Returns {@link #rise} or up to 1% less, quickly on a mesh of any size. That clears nearly every
   * link in a search for violated ones.
   */
  public double leastRise(int position) {
    return rises.length > 0
        ? rises[position]
        : Float.intBitsToFloat(leastRises[position] << Character.SIZE);
  }
}
