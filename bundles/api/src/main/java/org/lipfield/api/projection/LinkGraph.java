package org.lipfield.api.projection;

/**
 * Constraints of one row each, listed by vertex: |x<sub>vertex</sub> − x<sub>neighbour</sub>| ≤
 * rise. Each link is listed at both of its ends. Immutable.
 */
public final class LinkGraph {
  /** Every so many positions, as a power of 2, note their vertex. The others search from there. */
  private static final int SPACING = 6;

  private final SlopeConstraints constraints;
  private final int[] starts;
  private final int[] neighbours;
  private final int[] owners;

  /** The upper half of each rise as a float. Whole rises would be most of a solid's memory. */
  private final char[] leastRises;

  LinkGraph(SlopeConstraints constraints) {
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
    leastRises = new char[neighbours.length];
    for (int c = 0; c < count; c++) {
      int first = constraints.vertex(c, 0);
      int second = constraints.vertex(c, 1);
      float below = Math.nextDown((float) constraints.riseBetween(first, second));
      char least = (char) (Float.floatToRawIntBits(below) >> Character.SIZE);
      list(first, second, least);
      list(second, first, least);
    }
    owners = new int[(neighbours.length >> SPACING) + 1];
    for (int k = 0, vertex = 0; k << SPACING < neighbours.length; k++) {
      vertex = owner(k << SPACING, vertex);
      owners[k] = vertex;
    }
  }

  private void list(int vertex, int neighbour, char leastRise) {
    int position = starts[vertex + 1]++;
    neighbours[position] = neighbour;
    leastRises[position] = leastRise;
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
    int vertex = owner(position, owners[position >> SPACING]);
    return constraints.riseBetween(vertex, neighbours[position]);
  }

  /**
   * Returns a little less than {@link #rise}, by 1% at most, and much more quickly. That clears
   * nearly every link in a search for violated ones.
   */
  public double leastRise(int position) {
    return Float.intBitsToFloat(leastRises[position] << Character.SIZE);
  }
}
