package org.lipfield.sparse.ordering;

/**
 * The vertices near a separator, as a small graph in which to look for a shorter one. A straight
 * cut through an unstructured mesh zigzags, and on a graded mesh the shortest cut is curved.
 */
final class Band {
  /** The most vertices taken from one side, in widths of the separator and as a share of it. */
  private static final int DEPTH = 20;

  private static final double SHARE = 0.5;

  private final Graph graph;
  private final int[] ranks;
  private final byte[] sides;
  private final int from;

  /** One more than the index in the band, for each rank of the part; zero for the others. */
  private final int[] numbers;

  private final int[] vertices;
  private int size;
  private int edgeCount;

  private Band(Graph graph, int[] ranks, byte[] sides, int from, int to) {
    this.graph = graph;
    this.ranks = ranks;
    this.sides = sides;
    this.from = from;
    numbers = new int[to - from];
    vertices = new int[to - from];
  }

  /**
   * Replaces the separator of a ranked part by the smallest one nearby.
   *
   * @param counts the number of vertices on each {@link Side}, which is kept up to date
   */
  static void tighten(
      Graph graph, int[] ranks, byte[] sides, int[] list, int from, int to, int[] counts) {
    Band band = new Band(graph, ranks, sides, from, to);
    for (int at = from; at < to; at++) {
      if (sides[list[at]] == Side.SEPARATOR) {
        band.add(list[at]);
      }
    }
    int[] room = new int[3];
    for (int side = Side.BEFORE; side <= Side.AFTER; side++) {
      room[side] = Math.min(DEPTH * band.size, (int) (SHARE * counts[side]));
    }
    for (int k = 0; k < band.size; k++) {
      band.spread(band.vertices[k], room);
    }
    byte[] cut = band.network().cut();
    int[] changed = counts.clone();
    for (int k = 0; k < band.size; k++) {
      changed[sides[band.vertices[k]]]--;
      changed[cut[k]]++;
    }
    if (cost(changed) < cost(counts)) {
      System.arraycopy(changed, 0, counts, 0, counts.length);
      for (int k = 0; k < band.size; k++) {
        sides[band.vertices[k]] = cut[k];
      }
    }
  }

  private static double cost(int[] counts) {
    return Sweep.cost(counts[Side.BEFORE], counts[Side.AFTER], counts[Side.SEPARATOR]);
  }

  private void add(int vertex) {
    vertices[size++] = vertex;
    numbers[ranks[vertex] - from] = size;
    edgeCount += graph.degree(vertex);
  }

  private void spread(int vertex, int[] room) {
    for (int at = graph.starts()[vertex]; at < graph.starts()[vertex + 1]; at++) {
      int next = graph.neighbours()[at];
      if (ranks[next] != Sweep.RETIRED
          && numbers[ranks[next] - from] == 0
          && room[sides[next]]-- > 0) {
        add(next);
      }
    }
  }

  private VertexCut network() {
    int[] starts = new int[size + 1];
    int[] neighbours = new int[edgeCount + size];
    boolean[][] touches = new boolean[2][size];
    for (int k = 0; k < size; k++) {
      starts[k + 1] = link(k, starts[k], neighbours, touches);
    }
    return new VertexCut(starts, neighbours, touches[Side.BEFORE], touches[Side.AFTER]);
  }

  private int link(int k, int start, int[] neighbours, boolean[][] touches) {
    int end = start;
    neighbours[end++] = k;
    for (int at = graph.starts()[vertices[k]]; at < graph.starts()[vertices[k] + 1]; at++) {
      int next = graph.neighbours()[at];
      if (ranks[next] == Sweep.RETIRED) {
        continue;
      }
      int number = numbers[ranks[next] - from];
      if (number == 0) {
        touches[sides[next]][k] = true;
      } else {
        neighbours[end++] = number - 1;
      }
    }
    return end;
  }
}
