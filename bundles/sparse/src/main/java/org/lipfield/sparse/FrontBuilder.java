package org.lipfield.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.internal.index.IndexSet;

/** The symbolic factorisation: finds each front's rows, its parent, and where its terms go. */
final class FrontBuilder {
  private final Layout layout;
  private final int[] frontAt;
  private final int[][] entries;
  private final List<List<Front>> children = new ArrayList<>();
  private final IndexSet border;
  private final int[] rowAt;

  private FrontBuilder(Layout layout) {
    this.layout = layout;
    frontAt = new int[layout.unknowns().length];
    rowAt = new int[frontAt.length];
    border = new IndexSet(frontAt.length);
    entries = new int[layout.frontCount()][];
    for (int front = 0; front < entries.length; front++) {
      Arrays.fill(frontAt, layout.starts()[front], layout.starts()[front + 1], front);
      children.add(new ArrayList<>());
    }
  }

  /**
   * Returns the fronts of a layout in the order of their elimination.
   *
   * @param finished fronts that bring the updates of unknowns that the layout leaves out
   */
  static List<Front> build(SparsePattern pattern, Layout layout, List<Front> finished) {
    FrontBuilder builder = new FrontBuilder(layout);
    builder.distribute(pattern);
    for (Front front : finished) {
      builder.passUp(front);
    }
    List<Front> fronts = new ArrayList<>();
    for (int index = layout.frontCount() - 1; index >= 0; index--) {
      Front front = builder.front(index);
      builder.passUp(front);
      fronts.add(front);
    }
    return fronts;
  }

  /** Gives each entry to the front that eliminates the first of its two unknowns. */
  private void distribute(SparsePattern pattern) {
    int[] lengths = new int[entries.length];
    for (int column = 0; column < pattern.size(); column++) {
      distribute(pattern, column, lengths, false);
    }
    for (int front = 0; front < entries.length; front++) {
      entries[front] = new int[lengths[front]];
      lengths[front] = 0;
    }
    for (int column = 0; column < pattern.size(); column++) {
      distribute(pattern, column, lengths, true);
    }
  }

  private void distribute(SparsePattern pattern, int column, int[] lengths, boolean store) {
    int first = layout.positions()[column];
    if (first == Layout.NONE) {
      return;
    }
    for (int entry = pattern.start(column); entry < pattern.start(column + 1); entry++) {
      int second = layout.positions()[pattern.row(entry)];
      if (second != Layout.NONE) {
        int front = frontAt[Math.max(first, second)];
        if (store) {
          entries[front][lengths[front]] = entry;
          entries[front][lengths[front] + 1] = Math.max(first, second);
          entries[front][lengths[front] + 2] = Math.min(first, second);
        }
        lengths[front] += 3;
      }
    }
  }

  private Front front(int index) {
    int start = layout.starts()[index];
    int end = layout.starts()[index + 1];
    int[] own = entries[index];
    for (int k = 2; k < own.length; k += 3) {
      if (own[k] < start) {
        border.add(own[k]);
      }
    }
    for (Front child : children.get(index)) {
      collect(child, start);
    }
    int borderSize = border.size();
    int[] rows = Arrays.copyOf(border.drainSorted(), borderSize + end - start);
    for (int row = 0; row < rows.length; row++) {
      if (row >= borderSize) {
        rows[row] = start + row - borderSize;
      }
      rowAt[rows[row]] = row;
    }
    for (int k = 0; k < own.length; k += 3) {
      own[k + 1] = rowAt[own[k + 1]];
      own[k + 2] = rowAt[own[k + 2]];
    }
    Front front = new Front(rows, own, panels(rows, borderSize));
    for (Front child : children.get(index)) {
      adopt(front, child);
    }
    return front;
  }

  private void collect(Front child, int start) {
    for (int row = 0; row < child.border; row++) {
      if (child.rows[row] < start) {
        border.add(child.rows[row]);
      }
    }
  }

  private Panel[] panels(int[] rows, int borderSize) {
    Panel[] panels = new Panel[(rows.length - borderSize) / Panel.WIDTH];
    for (int k = 0; k < panels.length; k++) {
      int height = borderSize + Panel.WIDTH * k;
      panels[k] = new Panel(rows, height, layout.unknowns());
    }
    return panels;
  }

  private void adopt(Front parent, Front child) {
    child.parent = parent;
    for (int row = 0; row < child.border; row++) {
      child.rowsInParent[row] = rowAt[child.rows[row]];
    }
  }

  private void passUp(Front front) {
    int next = Layout.NONE;
    for (int row = 0; row < front.border; row++) {
      next = Math.max(next, front.rows[row]);
    }
    if (next != Layout.NONE) {
      children.get(frontAt[next]).add(front);
    }
  }
}
