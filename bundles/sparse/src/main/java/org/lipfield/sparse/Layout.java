package org.lipfield.sparse;

import java.util.Arrays;

/**
 * The positions of unknowns, grouped into fronts. Elimination runs from the last position to the
 * first, so that what is left of a front is always its leading triangle.
 *
 * @param positions the position of each unknown, or {@link #NONE} if it is left out
 * @param unknowns the unknown at each position, or {@link #NONE} for a blank that fills a panel
 * @param frontAt the front that eliminates each position
 * @param starts each front's first position, and then the number of positions
 */
record Layout(int[] positions, int[] unknowns, int[] frontAt, int[] starts) {
  static final int NONE = -1;

  /** Returns the layout that has the given unknowns, of {@code size} in all, at its positions. */
  static Layout of(int size, int[] unknowns, int[] starts) {
    int[] positions = new int[size];
    Arrays.fill(positions, NONE);
    int[] frontAt = new int[unknowns.length];
    for (int position = 0, front = 0; position < unknowns.length; position++) {
      if (position == starts[front + 1]) {
        front++;
      }
      frontAt[position] = front;
      if (unknowns[position] != NONE) {
        positions[unknowns[position]] = position;
      }
    }
    return new Layout(positions, unknowns, frontAt, starts);
  }

  int frontCount() {
    return starts.length - 1;
  }
}
