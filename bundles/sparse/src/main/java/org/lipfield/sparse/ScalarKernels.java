package org.lipfield.sparse;

/**
 * Subtracts a panel's product from a front, two columns at a time. These loops are too short, or
 * too scattered, for vector instructions, and they are nearly all the work on a small matrix.
 *
 * <p>Each kernel is one long method on purpose. The JIT compiler copies short ones into their
 * callers, and then takes ten times as long to get to fast code.
 */
final class ScalarKernels {
  private ScalarKernels() {}

  /** Updates the rows and columns above a panel, in place. */
  static void update(Panel panel, double[][] front) {
    double[] w = panel.w;
    if (panel.height % 2 == 1) {
      front[0][0] -= panel.square(0);
    }
    for (int j = panel.height % 2; j < panel.height; j += 2) {
      double[] a = front[j];
      double[] b = front[j + 1];
      int pair = panel.offset + 4 * j;
      double a0 = w[pair] * panel.r0;
      double a1 = w[pair + 1] * panel.r1;
      double a2 = w[pair + 2] * panel.r2;
      double a3 = w[pair + 3] * panel.r3;
      double b0 = w[pair + 4] * panel.r0;
      double b1 = w[pair + 5] * panel.r1;
      double b2 = w[pair + 6] * panel.r2;
      double b3 = w[pair + 7] * panel.r3;
      for (int i = 0; i < j + 2; i++) {
        int at = panel.offset + 4 * i;
        double w0 = w[at];
        double w1 = w[at + 1];
        double w2 = w[at + 2];
        double w3 = w[at + 3];
        a[i] -= (w0 * a0 + w1 * a1) + (w2 * a2 + w3 * a3);
        b[i] -= (w0 * b0 + w1 * b1) + (w2 * b2 + w3 * b3);
      }
    }
  }

  /**
   * Applies a front's last panel and adds the result to the parent, in one pass that also leaves
   * zeros behind.
   *
   * @param rows the parent's row for each row above the panel, ascending
   */
  static void updateParent(Panel panel, double[][] front, int[] rows, double[][] parent) {
    double[] w = panel.w;
    if (panel.height % 2 == 1) {
      parent[rows[0]][rows[0]] += front[0][0] - panel.square(0);
      front[0][0] = 0;
    }
    for (int j = panel.height % 2; j < panel.height; j += 2) {
      double[] fromA = front[j];
      double[] fromB = front[j + 1];
      double[] toA = parent[rows[j]];
      double[] toB = parent[rows[j + 1]];
      int pair = panel.offset + 4 * j;
      double a0 = w[pair] * panel.r0;
      double a1 = w[pair + 1] * panel.r1;
      double a2 = w[pair + 2] * panel.r2;
      double a3 = w[pair + 3] * panel.r3;
      double b0 = w[pair + 4] * panel.r0;
      double b1 = w[pair + 5] * panel.r1;
      double b2 = w[pair + 6] * panel.r2;
      double b3 = w[pair + 7] * panel.r3;
      toB[rows[j + 1]] += fromB[j + 1] - panel.square(j + 1);
      fromB[j + 1] = 0;
      for (int i = 0; i <= j; i++) {
        int at = panel.offset + 4 * i;
        double w0 = w[at];
        double w1 = w[at + 1];
        double w2 = w[at + 2];
        double w3 = w[at + 3];
        int row = rows[i];
        toA[row] += fromA[i] - (w0 * a0 + w1 * a1) - (w2 * a2 + w3 * a3);
        toB[row] += fromB[i] - (w0 * b0 + w1 * b1) - (w2 * b2 + w3 * b3);
        fromA[i] = fromB[i] = 0;
      }
    }
  }
}
