package org.lipfield.sparse;

import java.util.Arrays;
import org.lipfield.sparse.ordering.Graph;

/**
 * Groups the steps of an elimination tree into panels, and panels into fronts. Both store some
 * zeros, and in return the kernels have one width and few short loops.
 */
final class Amalgamation {
  private final Graph graph;
  private final EliminationTree tree;

  /** Whether a step shares its parent's panel. */
  private final boolean[] joined;

  /** The unknowns of each step, and of those that have joined it. */
  private final int[] widths;

  private final int[] frontOf;
  private final int[] parentFront;
  private final int[] pivotCounts;
  private int frontCount;

  private Amalgamation(Graph graph, EliminationTree tree) {
    this.graph = graph;
    this.tree = tree;
    joined = new boolean[graph.size()];
    widths = new int[graph.size()];
    frontOf = new int[graph.size()];
    parentFront = new int[graph.size()];
    pivotCounts = new int[graph.size()];
  }

  /** Returns a layout in which each front comes just before those below it. */
  static Layout layOut(Graph graph, EliminationTree tree) {
    Amalgamation amalgamation = new Amalgamation(graph, tree);
    amalgamation.formPanels();
    amalgamation.formFronts();
    return amalgamation.place();
  }

  /** Each step takes over the panels of its children while they fit, the dearest first. */
  private void formPanels() {
    int[] firstChild = new int[joined.length];
    int[] sibling = new int[joined.length];
    Arrays.fill(firstChild, EliminationTree.NONE);
    for (int step = 0; step < joined.length; step++) {
      widths[step] = graph.weight(tree.vertices[step]);
      for (int child; (child = dearest(firstChild[step], sibling, widths[step])) >= 0; ) {
        joined[child] = true;
        widths[step] += widths[child];
      }
      int parent = tree.parents[step];
      if (parent != EliminationTree.NONE) {
        sibling[step] = firstChild[parent];
        firstChild[parent] = step;
      }
    }
  }

  private int dearest(int first, int[] sibling, int taken) {
    int best = EliminationTree.NONE;
    for (int child = first; child != EliminationTree.NONE; child = sibling[child]) {
      if (!joined[child]
          && taken + widths[child] <= Panel.WIDTH
          && (best == EliminationTree.NONE || tree.borders[child] > tree.borders[best])) {
        best = child;
      }
    }
    return best;
  }

  /** A panel joins its parent's front if it changes nearly all of that front's rows. */
  private void formFronts() {
    int[] rowCounts = new int[joined.length];
    for (int step = joined.length - 1; step >= 0; step--) {
      int parent = tree.parents[step];
      int front = parent == EliminationTree.NONE ? Layout.NONE : frontOf[parent];
      if (!joined[step]) {
        int border = tree.borders[step];
        if (front == Layout.NONE || rowCounts[front] - border > Panel.WIDTH + border / 8) {
          parentFront[frontCount] = front;
          front = frontCount++;
          rowCounts[front] = border;
        }
        rowCounts[front] += widths[step];
        pivotCounts[front] += widths[step];
      }
      frontOf[step] = front;
    }
    for (int front = 0; front < frontCount; front++) {
      pivotCounts[front] += Math.floorMod(-pivotCounts[front], Panel.WIDTH);
    }
  }

  /** A front is dense, so its unknowns close ranks, and only its last panel has blanks. */
  private Layout place() {
    int[] next = new int[frontCount];
    int[] unknowns = new int[placeFronts(next)];
    int[] starts = Arrays.copyOf(next, frontCount + 1);
    starts[frontCount] = unknowns.length;
    Arrays.sort(starts);
    Arrays.fill(unknowns, Layout.NONE);
    for (int step = joined.length - 1; step >= 0; step--) {
      int vertex = tree.vertices[step];
      for (int k = 0; k < graph.weight(vertex); k++) {
        unknowns[next[frontOf[step]]++] = graph.firstUnknown()[vertex] + k;
      }
    }
    return Layout.of(graph.firstUnknown()[graph.size()], unknowns, starts);
  }

  /** Gives each subtree a range of positions, and returns how many there are in all. */
  private int placeFronts(int[] starts) {
    int[] extents = Arrays.copyOf(pivotCounts, frontCount);
    for (int front = frontCount - 1; front >= 0; front--) {
      if (parentFront[front] != Layout.NONE) {
        extents[parentFront[front]] += extents[front];
      }
    }
    int total = 0;
    int[] ends = new int[frontCount];
    for (int front = 0; front < frontCount; front++) {
      int parent = parentFront[front];
      if (parent == Layout.NONE) {
        starts[front] = total;
        total += extents[front];
      } else {
        ends[parent] -= extents[front];
        starts[front] = ends[parent];
      }
      ends[front] = starts[front] + extents[front];
    }
    return total;
  }
}
