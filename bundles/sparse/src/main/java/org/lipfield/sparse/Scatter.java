package org.lipfield.sparse;

/**
 * Applies the last panel of a front and adds the update to the parent, in one pass that also leaves
 * zeros behind. Most fronts have one panel, so this is nearly all the work on a small matrix.
 */
final class Scatter {
  private Scatter() {}

  /** Moves a front's border, less a panel's product, to the given ascending rows of its parent. */
  static void update(Panel panel, double[][] front, int[] rows, double[][] parent) {
    int j = panel.height - 2;
    for (; j >= 0; j -= 2) {
      twoColumns(panel, j, front[j], front[j + 1], rows, parent[rows[j]], parent[rows[j + 1]]);
    }
    if (j == -1) {
      double[] w = panel.w;
      parent[rows[0]][rows[0]] +=
          front[0][0]
              - (w[0] * panel.r0 * w[0] + w[1] * panel.r1 * w[1])
              - (w[2] * panel.r2 * w[2] + w[3] * panel.r3 * w[3]);
      front[0][0] = 0;
    }
  }

  private static void twoColumns(
      Panel panel, int j, double[] fromA, double[] fromB, int[] rows, double[] toA, double[] toB) {
    double[] w = panel.w;
    double a0 = w[4 * j] * panel.r0;
    double a1 = w[4 * j + 1] * panel.r1;
    double a2 = w[4 * j + 2] * panel.r2;
    double a3 = w[4 * j + 3] * panel.r3;
    double b0 = w[4 * j + 4] * panel.r0;
    double b1 = w[4 * j + 5] * panel.r1;
    double b2 = w[4 * j + 6] * panel.r2;
    double b3 = w[4 * j + 7] * panel.r3;
    toB[rows[j + 1]] +=
        fromB[j + 1]
            - (w[4 * j + 4] * b0 + w[4 * j + 5] * b1)
            - (w[4 * j + 6] * b2 + w[4 * j + 7] * b3);
    fromB[j + 1] = 0;
    for (int i = 0; i <= j; i++) {
      double w0 = w[4 * i];
      double w1 = w[4 * i + 1];
      double w2 = w[4 * i + 2];
      double w3 = w[4 * i + 3];
      int row = rows[i];
      toA[row] += fromA[i] - (w0 * a0 + w1 * a1) - (w2 * a2 + w3 * a3);
      toB[row] += fromB[i] - (w0 * b0 + w1 * b1) - (w2 * b2 + w3 * b3);
      fromA[i] = fromB[i] = 0;
    }
  }
}
