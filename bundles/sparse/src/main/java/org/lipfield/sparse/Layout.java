package org.lipfield.sparse;

import java.util.Arrays;

/**
 * The positions of unknowns, grouped into fronts. Elimination runs from the last position to the
 * first, so that what is left of a front is always its leading triangle.
 *
 * @param positions the position of each unknown, or {@link #NONE} if it is left out
 * @param unknowns the unknown at each position, or {@link #NONE} for a blank that fills a panel
 * @param starts each front's first position, and then the number of positions
 */
record Layout(int[] positions, int[] unknowns, int[] starts) {
  static final int NONE = -1;

  /** Returns the layout that has the given unknowns, of {@code size} in all, at its positions. */
  static Layout of(int size, int[] unknowns, int[] starts) {
    int[] positions = new int[size];
    Arrays.fill(positions, NONE);
    for (int position = 0; position < unknowns.length; position++) {
      if (unknowns[position] != NONE) {
        positions[unknowns[position]] = position;
      }
    }
    return new Layout(positions, unknowns, starts);
  }

  int frontCount() {
    return starts.length - 1;
  }
}
