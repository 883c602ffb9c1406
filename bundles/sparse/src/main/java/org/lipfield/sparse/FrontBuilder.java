package org.lipfield.sparse;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.linear.SparsePattern;

/** The symbolic factorisation: finds each front's rows, its parent, and where its terms go. */
final class FrontBuilder {
  private final Layout layout;
  private final int[][] entries;

  /** The latest child of each front. The others follow through {@link Front#sibling}. */
  private final @Nullable Front[] children;

  /** The border of the front in hand, ascending. */
  private final int[] border;

  private int borderSize;

  /** For each position, the last front whose border had it. The first front has no border. */
  private final int[] seenBy;

  /** For each position, its row in the front in hand. */
  private final int[] rowAt;

  private FrontBuilder(SparsePattern pattern, Layout layout) {
    this.layout = layout;
    entries = Entries.byFront(pattern, layout);
    children = new Front[entries.length];
    border = new int[layout.unknowns().length];
    seenBy = new int[border.length];
    rowAt = new int[border.length];
  }

  /**
   * Returns the fronts of a layout in the order of their elimination. They have no {@link Storage}.
   *
   * @param finished fronts that bring the updates of unknowns that the layout leaves out
   */
  static List<Front> build(SparsePattern pattern, Layout layout, List<Front> finished) {
    FrontBuilder builder = new FrontBuilder(pattern, layout);
    for (Front front : finished) {
      builder.passUp(front, Arrays.stream(front.rows).max().orElseThrow());
    }
    return builder.fronts();
  }

  private List<Front> fronts() {
    Front[] fronts = new Front[entries.length];
    for (int index = fronts.length - 1; index >= 0; index--) {
      findBorder(index);
      Front front = new Front(rows(index), borderSize, entries[index], layout.unknowns());
      link(front, index);
      fronts[fronts.length - 1 - index] = front;
    }
    return Arrays.asList(fronts);
  }

  private void findBorder(int index) {
    borderSize = 0;
    for (Front child = children[index]; child != null; child = child.sibling) {
      widen(index, child.rows, 0, child.border, 1);
    }
    widen(index, entries[index], 2, entries[index].length, 3);
  }

  /** Inserts some of an array's positions. Most are there already, or come in ascending order. */
  private void widen(int index, int[] positions, int from, int to, int step) {
    int start = layout.starts()[index];
    for (int k = from; k < to; k += step) {
      int position = positions[k];
      if (position < start && seenBy[position] != index) {
        seenBy[position] = index;
        int at = borderSize++;
        for (; at > 0 && border[at - 1] > position; at--) {
          border[at] = border[at - 1];
        }
        border[at] = position;
      }
    }
  }

  private int[] rows(int index) {
    int shift = layout.starts()[index] - borderSize;
    int[] rows = new int[layout.starts()[index + 1] - shift];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = row < borderSize ? border[row] : row + shift;
      rowAt[rows[row]] = row;
    }
    return rows;
  }

  private void link(Front front, int index) {
    placeEntries(front.entries);
    for (Front child = children[index]; child != null; child = child.sibling) {
      adopt(front, child);
    }
    if (front.border > 0) {
      passUp(front, front.rows[front.border - 1]);
    }
  }

  private void placeEntries(int[] own) {
    for (int k = 0; k < own.length; k += 3) {
      own[k + 1] = rowAt[own[k + 1]];
      own[k + 2] = rowAt[own[k + 2]];
    }
  }

  private void adopt(Front parent, Front child) {
    child.parent = parent;
    for (int row = 0; row < child.border; row++) {
      child.rowsInParent[row] = rowAt[child.rows[row]];
    }
  }

  /** Makes a front a child of the one that eliminates the highest position of its border. */
  private void passUp(Front front, int highest) {
    int parent = layout.frontAt()[highest];
    front.sibling = children[parent];
    children[parent] = front;
  }
}
