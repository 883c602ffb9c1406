package org.lipfield.sparse;

import java.util.List;

/** Gives panels their memory. */
final class Storage {
  /** Long enough to stream through, and short enough to find room for in a full heap. */
  private static final int CHUNK = 1 << 22;

  private Storage() {}

  /** Lays panels end to end, so that a solve reads the factor in one sweep each way. */
  static void allocate(Panel[] panels) {
    for (int from = 0, to; from < panels.length; from = to) {
      int length = 0;
      for (to = from; to < panels.length && length < CHUNK; to++) {
        length += panels[to].length();
      }
      double[] chunk = new double[length];
      for (int k = to - 1; k >= from; k--) {
        length -= panels[k].length();
        panels[k].storeIn(chunk, length);
      }
    }
  }

  /** Lets each panel overwrite the one before, for an elimination whose factor is not wanted. */
  static void share(List<Front> fronts) {
    int rows = 0;
    for (Front front : fronts) {
      rows = Math.max(rows, front.rows.length);
    }
    double[] shared = new double[Panel.WIDTH * rows];
    for (Front front : fronts) {
      for (Panel panel : front.panels) {
        panel.storeIn(shared, 0);
      }
    }
  }
}
