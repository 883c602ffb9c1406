package org.lipfield.sparse.ordering;

import static org.lipfield.sparse.ordering.Side.AFTER;
import static org.lipfield.sparse.ordering.Side.BEFORE;
import static org.lipfield.sparse.ordering.Side.SEPARATOR;

import java.util.Arrays;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.lib.numerics.Parallel;

/**
 * Orders a graph by cutting it in two with a small separator, which comes last, and doing the same
 * to each side (George, 1973).
 *
 * <p>Cuts are tried across several directions in space, and across the graph's own distances, so
 * poor coordinates cost fill but never correctness. Vertices with far more neighbours than is
 * usual, such as those of a rigid pin or a dense block, are set aside and come last of all.
 */
public final class NestedDissection {
  /** More neighbours than any node of a sound plane mesh has. */
  private static final int USUAL_DEGREE_BOUND = 24;

  private static final int SMALLEST_FORK = 4000;

  /** Below this size a shorter separator saves less than it costs to find. */
  private static final int SMALLEST_TIGHTENED = 1500;

  private final Graph graph;
  private final int[][] lists;
  private final int[] spare;
  private final int[] ranks;
  private final byte[] sides;
  private final Sweep sweep;

  private NestedDissection(Graph graph, int[][] lists, int[] ranks) {
    this.graph = graph;
    this.lists = lists;
    this.ranks = ranks;
    spare = new int[graph.size()];
    sides = new byte[graph.size()];
    sweep = new Sweep(graph, ranks);
  }

  /** Returns the vertices of a pattern's graph in the order in which to eliminate them. */
  public static int[] order(SparsePattern pattern, Graph graph) {
    int[] order = new int[graph.size()];
    int[] ranks = new int[graph.size()];
    int crowded = crowdedDegree(graph);
    int count = 0;
    for (int vertex = 0, last = order.length; vertex < order.length; vertex++) {
      if (graph.degree(vertex) < crowded) {
        order[count++] = vertex;
      } else {
        order[--last] = vertex;
        ranks[vertex] = Sweep.RETIRED;
      }
    }
    int[][] lists = Directions.sort(pattern, graph, Arrays.copyOf(order, count));
    new NestedDissection(graph, lists, ranks).dissect(0, count);
    System.arraycopy(lists[0], 0, order, 0, count);
    return order;
  }

  /**
   * Returns the degree from which vertices are set aside. They will form a dense front, so they may
   * not be many more than each has neighbours.
   */
  private static int crowdedDegree(Graph graph) {
    int[] histogram = new int[graph.size()];
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      histogram[graph.degree(vertex)]++;
    }
    int degree = 0;
    int left = graph.size();
    while (left > 0 && (degree < USUAL_DEGREE_BOUND || left > 4 * degree)) {
      left -= histogram[degree++];
    }
    return degree;
  }

  private void dissect(int from, int to) {
    if (to - from <= MinimumFill.CAPACITY) {
      sweep.rank(lists[0], from, to);
      MinimumFill.order(graph, ranks, lists[0], from, to);
      return;
    }
    int[] bounds = separate(from, to);
    if (to - from < SMALLEST_FORK) {
      dissect(bounds[BEFORE], bounds[AFTER]);
      dissect(bounds[AFTER], bounds[SEPARATOR]);
    } else {
      Parallel.forRanges(
          2,
          1,
          (first, end) -> {
            for (int side = first; side < end; side++) {
              dissect(bounds[side], bounds[side + 1]);
            }
          });
    }
  }

  /** Groups a part by {@link Side}, retires the separator, and returns where each side starts. */
  private int[] separate(int from, int to) {
    Sweep.Cut cut = bestCut(from, to);
    sweep.rank(cut.list(), from, to);
    int[] counts = takeSides(cut, from, to);
    if (to - from >= SMALLEST_TIGHTENED) {
      Band.tighten(graph, ranks, sides, cut.list(), from, to, counts);
    }
    int[] bounds = {from, from + counts[BEFORE], to - counts[SEPARATOR]};
    for (int[] list : lists) {
      partition(list, from, to, bounds.clone());
    }
    for (int at = bounds[SEPARATOR]; at < to; at++) {
      ranks[lists[0][at]] = Sweep.RETIRED;
    }
    return bounds;
  }

  private int[] takeSides(Sweep.Cut cut, int from, int to) {
    int[] counts = new int[3];
    for (int at = from; at < to; at++) {
      int vertex = cut.list()[at];
      sides[vertex] = at >= cut.at() ? AFTER : sweep.reach(vertex) < cut.at() ? BEFORE : SEPARATOR;
      counts[sides[vertex]]++;
    }
    return counts;
  }

  private Sweep.Cut bestCut(int from, int to) {
    Sweep.Cut best = sweep.best(lists[0], from, to);
    for (int direction = 1; direction < lists.length; direction++) {
      best = better(best, sweep.best(lists[direction], from, to));
    }
    sweep.flood(best.list(), from, to, spare);
    return better(best, sweep.best(spare, from, to));
  }

  private static Sweep.Cut better(Sweep.Cut first, Sweep.Cut second) {
    return second.cost() < first.cost() ? second : first;
  }

  /** Groups a range by side, and keeps each side sorted. */
  private void partition(int[] list, int from, int to, int[] next) {
    for (int at = from; at < to; at++) {
      spare[next[sides[list[at]]]++] = list[at];
    }
    System.arraycopy(spare, from, list, from, to - from);
  }
}
