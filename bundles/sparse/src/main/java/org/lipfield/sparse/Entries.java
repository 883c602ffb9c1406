package org.lipfield.sparse;

import org.lipfield.api.linear.SparsePattern;

/** Shares out the entries of a matrix: each goes to the front that eliminates it first. */
final class Entries {
  private final SparsePattern pattern;
  private final int[] positions;
  private final int[] frontAt;
  private final int[] lengths;
  private final int[][] lists;

  private Entries(SparsePattern pattern, Layout layout) {
    this.pattern = pattern;
    positions = layout.positions();
    frontAt = layout.frontAt();
    lengths = new int[layout.frontCount()];
    lists = new int[lengths.length][];
  }

  /** Lists each front's entries: the index, the higher position and the lower, for each. */
  static int[][] byFront(SparsePattern pattern, Layout layout) {
    Entries entries = new Entries(pattern, layout);
    entries.countAll();
    entries.allocate();
    entries.storeAll();
    return entries.lists;
  }

  private void countAll() {
    for (int column = 0; column < positions.length; column++) {
      if (positions[column] != Layout.NONE) {
        count(column);
      }
    }
  }

  private void count(int column) {
    for (int entry = pattern.start(column); entry < pattern.start(column + 1); entry++) {
      int other = positions[pattern.row(entry)];
      if (other != Layout.NONE) {
        lengths[frontAt[Math.max(positions[column], other)]] += 3;
      }
    }
  }

  private void allocate() {
    for (int front = lists.length - 1; front >= 0; front--) {
      lists[front] = new int[lengths[front]];
      lengths[front] = 0;
    }
  }

  private void storeAll() {
    for (int column = 0; column < positions.length; column++) {
      if (positions[column] != Layout.NONE) {
        store(column);
      }
    }
  }

  private void store(int column) {
    for (int entry = pattern.start(column); entry < pattern.start(column + 1); entry++) {
      int other = positions[pattern.row(entry)];
      if (other != Layout.NONE) {
        int higher = Math.max(positions[column], other);
        int[] list = lists[frontAt[higher]];
        int at = lengths[frontAt[higher]];
        list[at] = entry;
        list[at + 1] = higher;
        list[at + 2] = Math.min(positions[column], other);
        lengths[frontAt[higher]] = at + 3;
      }
    }
  }
}
