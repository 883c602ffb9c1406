package org.lipfield.sparse;

/**
 * Four successive columns of the factor W D⁻¹ Wᵀ, where W is upper triangular with diagonal D.
 *
 * <p>The pivots are the rows of a front from {@code height} on, and the last is eliminated first.
 * The rows above them are stored one after another, so that each kernel reads a single stream and
 * does four multiplications for every index that it looks up.
 */
final class Panel {
  static final int WIDTH = 4;
  private static final double[] NO_STORAGE = {};

  private final int[] rows;
  final int height;

  /** The array that holds the rows above the pivots, from {@code offset} on. */
  double[] w = NO_STORAGE;

  int offset;

  // The diagonal that makes an identity of each column that has no unknown, and else zero.
  private final float blank1;
  private final float blank2;
  private final float blank3;

  // The inverse pivots, and the multiple lJK of column J that was taken from column K.
  double r0;
  double r1;
  double r2;
  double r3;
  private double l10;
  private double l20;
  private double l21;
  private double l30;
  private double l31;
  private double l32;

  /** Creates a panel of a front, in a layout that has the given unknowns at its positions. */
  Panel(int[] rows, int height, int[] unknowns) {
    blank1 = unknowns[rows[height + 1]] == Layout.NONE ? 1 : 0;
    blank2 = unknowns[rows[height + 2]] == Layout.NONE ? 1 : 0;
    blank3 = unknowns[rows[height + 3]] == Layout.NONE ? 1 : 0;
    this.rows = rows;
    this.height = height;
  }

  /** Returns the number of values that the panel needs room for. */
  int length() {
    return WIDTH * height;
  }

  void storeIn(double[] array, int start) {
    w = array;
    offset = start;
  }

  /**
   * Takes the panel's columns out of a front, which leaves zeros, and factors them.
   *
   * @return whether all the pivots were positive and finite
   */
  boolean factor(double[][] front) {
    int t = height;
    double[] c0 = front[t];
    double[] c1 = front[t + 1];
    double[] c2 = front[t + 2];
    double[] c3 = front[t + 3];
    r3 = 1 / (blank3 + c3[t + 3]);
    l32 = c3[t + 2] * r3;
    l31 = c3[t + 1] * r3;
    l30 = c3[t] * r3;
    r2 = 1 / (blank2 + c2[t + 2] - l32 * c3[t + 2]);
    double w21 = c2[t + 1] - l32 * c3[t + 1];
    double w20 = c2[t] - l32 * c3[t];
    l21 = w21 * r2;
    l20 = w20 * r2;
    r1 = 1 / (blank1 + c1[t + 1] - l31 * c3[t + 1] - l21 * w21);
    double w10 = c1[t] - l31 * c3[t] - l21 * w20;
    l10 = w10 * r1;
    r0 = 1 / (c0[t] - l30 * c3[t] - l20 * w20 - l10 * w10);
    c0[t] = c1[t] = c2[t] = c3[t] = 0;
    c1[t + 1] = c2[t + 1] = c3[t + 1] = c2[t + 2] = c3[t + 2] = c3[t + 3] = 0;
    for (int i = 0; i < height; i++) {
      int at = offset + 4 * i;
      double w3 = c3[i];
      double w2 = c2[i] - l32 * w3;
      double w1 = c1[i] - l31 * w3 - l21 * w2;
      w[at] = c0[i] - l30 * w3 - l20 * w2 - l10 * w1;
      w[at + 1] = w1;
      w[at + 2] = w2;
      w[at + 3] = w3;
      c0[i] = c1[i] = c2[i] = c3[i] = 0;
    }
    return r0 > 0 && r1 > 0 && r2 > 0 && r3 > 0 && r0 + r1 + r2 + r3 < Double.POSITIVE_INFINITY;
  }

  /** Returns what this panel takes from the diagonal in a row above it. */
  double square(int row) {
    int at = offset + 4 * row;
    return (w[at] * r0 * w[at] + w[at + 1] * r1 * w[at + 1])
        + (w[at + 2] * r2 * w[at + 2] + w[at + 3] * r3 * w[at + 3]);
  }

  /** Copies the rows above the pivots back into the front, and the inverse pivots to an array. */
  void unpack(double[][] front, double[] inversePivots, int first) {
    double[] c0 = front[height];
    double[] c1 = front[height + 1];
    double[] c2 = front[height + 2];
    double[] c3 = front[height + 3];
    for (int i = 0; i < height; i++) {
      int at = offset + 4 * i;
      c0[i] = w[at];
      c1[i] = w[at + 1];
      c2[i] = w[at + 2];
      c3[i] = w[at + 3];
    }
    inversePivots[first] = r0;
    inversePivots[first + 1] = r1;
    inversePivots[first + 2] = r2;
    inversePivots[first + 3] = r3;
  }

  /** Does this panel's part of solving W y = x, in place. */
  void forward(double[] x) {
    int p = rows[height];
    double x3 = x[p + 3];
    double x2 = x[p + 2] - l32 * x3;
    double x1 = x[p + 1] - l31 * x3 - l21 * x2;
    double y0 = r0 * (x[p] - l30 * x3 - l20 * x2 - l10 * x1);
    double y1 = r1 * x1;
    double y2 = r2 * x2;
    double y3 = r3 * x3;
    x[p] = y0;
    x[p + 1] = y1;
    x[p + 2] = y2;
    x[p + 3] = y3;
    for (int i = height - 1; i >= 0; i--) {
      int at = offset + 4 * i;
      x[rows[i]] -= (w[at] * y0 + w[at + 1] * y1) + (w[at + 2] * y2 + w[at + 3] * y3);
    }
  }

  /** Does this panel's part of solving D⁻¹ Wᵀ x = y, in place. */
  void backward(double[] x) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    for (int i = 0; i < height; i++) {
      int at = offset + 4 * i;
      double known = x[rows[i]];
      s0 += w[at] * known;
      s1 += w[at + 1] * known;
      s2 += w[at + 2] * known;
      s3 += w[at + 3] * known;
    }
    int p = rows[height];
    double x0 = x[p] - r0 * s0;
    double x1 = x[p + 1] - r1 * s1 - l10 * x0;
    double x2 = x[p + 2] - r2 * s2 - l20 * x0 - l21 * x1;
    x[p] = x0;
    x[p + 1] = x1;
    x[p + 2] = x2;
    x[p + 3] = x[p + 3] - r3 * s3 - l30 * x0 - l31 * x1 - l32 * x2;
  }
}
