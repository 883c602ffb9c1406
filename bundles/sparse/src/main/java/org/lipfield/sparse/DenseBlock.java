package org.lipfield.sparse;

/** Eliminates panels of a front in place, a block at a time so that the block stays in cache. */
final class DenseBlock {
  private static final int PANELS = 8;

  /** The block's panels again, with an array for each column, as vector instructions need. */
  private final double[][] columns = new double[PANELS * Panel.WIDTH][0];

  /** Eliminates the panels from the last down to {@code lowest}, and tells if all were positive. */
  boolean eliminate(Panel[] panels, int lowest, double[][] front) {
    boolean positive = true;
    for (int end = panels.length; end > lowest; end -= PANELS) {
      int start = Math.max(lowest, end - PANELS);
      for (int k = end - 1; k >= start; k--) {
        int height = panels[k].height;
        update(panels, k + 1, end, front, height, height + Panel.WIDTH);
        positive &= panels[k].factor(front);
        unpack(panels[k], Panel.WIDTH * (k % PANELS));
      }
      update(panels, start, end, front, 0, panels[start].height);
    }
    return positive;
  }

  private void unpack(Panel panel, int first) {
    if (columns[first].length < panel.height) {
      for (int k = first; k < first + Panel.WIDTH; k++) {
        columns[k] = new double[panel.height + panel.height / 2];
      }
    }
    double[] w = panel.w;
    double[] w0 = columns[first];
    double[] w1 = columns[first + 1];
    double[] w2 = columns[first + 2];
    double[] w3 = columns[first + 3];
    for (int i = 0; i < panel.height; i++) {
      w0[i] = w[4 * i];
      w1[i] = w[4 * i + 1];
      w2[i] = w[4 * i + 2];
      w3[i] = w[4 * i + 3];
    }
  }

  /** Applies a range of panels to a range of the front's columns. */
  private void update(Panel[] panels, int start, int end, double[][] front, int from, int to) {
    int j = to - 2;
    for (; j >= from; j -= 2) {
      for (int k = end - 1; k >= start; k--) {
        twoColumns(panels[k], Panel.WIDTH * (k % PANELS), j, front[j], front[j + 1]);
      }
    }
    if (j + 1 == from) {
      for (int k = end - 1; k >= start; k--) {
        Panel panel = panels[k];
        double[] w = panel.w;
        front[0][0] -=
            (w[0] * panel.r0 * w[0] + w[1] * panel.r1 * w[1])
                + (w[2] * panel.r2 * w[2] + w[3] * panel.r3 * w[3]);
      }
    }
  }

  private void twoColumns(Panel panel, int first, int j, double[] a, double[] b) {
    double[] w = panel.w;
    double a0 = w[4 * j] * panel.r0;
    double a1 = w[4 * j + 1] * panel.r1;
    double a2 = w[4 * j + 2] * panel.r2;
    double a3 = w[4 * j + 3] * panel.r3;
    double b0 = w[4 * j + 4] * panel.r0;
    double b1 = w[4 * j + 5] * panel.r1;
    double b2 = w[4 * j + 6] * panel.r2;
    double b3 = w[4 * j + 7] * panel.r3;
    double[] c0 = columns[first];
    double[] c1 = columns[first + 1];
    double[] c2 = columns[first + 2];
    double[] c3 = columns[first + 3];
    for (int i = 0; i < j + 2; i++) {
      double w0 = c0[i];
      double w1 = c1[i];
      double w2 = c2[i];
      double w3 = c3[i];
      a[i] -= (w0 * a0 + w1 * a1) + (w2 * a2 + w3 * a3);
      b[i] -= (w0 * b0 + w1 * b1) + (w2 * b2 + w3 * b3);
    }
  }
}
