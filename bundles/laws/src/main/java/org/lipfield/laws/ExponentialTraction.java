package org.lipfield.laws;

import org.lipfield.api.law.Curve;

/**
 * The root s(q) of s (1 − ½ ln s) = q: the traction of an exponential cohesive curve when the share
 * q of its energy is left.
 *
 * <p>A damage update asks for it millions of times, so it is a quintic Hermite spline, within 1e-10
 * of the root. The root is singular at 0, so each octave of q has the same number of pieces, and
 * the leading bits of q pick one. The derivatives are the spline's own.
 */
final class ExponentialTraction implements Curve {
  /** The least q above 0 that 1 − d² can be. */
  private static final double SMALLEST = 0x1p-53;

  /** Leaves the exponent and 5 bits of a double, for 32 pieces in an octave. */
  private static final int SHIFT = 47;

  private static final int FIRST = leadingBits(SMALLEST);
  private static final int PIECES = leadingBits(1) - FIRST + 1;

  /** For each piece, the coefficients of the powers 0 to 5 of q less the piece's start. */
  private final double[] coefficients = new double[6 * PIECES];

  ExponentialTraction() {
    double[] left = root(start(0));
    for (int piece = 0; piece < PIECES; piece++) {
      double w = start(piece + 1) - start(piece);
      double[] right = root(start(piece + 1));
      // What the parabola from the left end misses at the right end, each scaled to w³.
      double value = (right[0] - left[0] - w * (left[1] + w * left[2] / 2)) / (w * w * w);
      double slope = (right[1] - left[1] - w * left[2]) / (w * w);
      double curvature = (right[2] - left[2]) / w;
      int at = 6 * piece;
      coefficients[at] = left[0];
      coefficients[at + 1] = left[1];
      coefficients[at + 2] = left[2] / 2;
      coefficients[at + 3] = 10 * value - 4 * slope + curvature / 2;
      coefficients[at + 4] = (-15 * value + 7 * slope - curvature) / w;
      coefficients[at + 5] = (6 * value - 3 * slope + curvature / 2) / (w * w);
      left = right;
    }
  }

  /** Returns s and its two derivatives, by Newton's method on x = −ln s. */
  private static double[] root(double q) {
    double target = -StrictMath.log(q);
    double x = target;
    for (double change = 1; Math.abs(change) > 1e-9; x -= change) {
      change = (x - StrictMath.log1p(x / 2) - target) * (2 + x) / (1 + x);
    }
    double s = q / (1 + x / 2);
    return new double[] {s, 2 / (1 + x), 4 / (s * (1 + x) * (1 + x) * (1 + x))};
  }

  @Override
  public double value(double q) {
    if (q < SMALLEST) {
      return 0;
    }
    int piece = piece(q);
    double t = q - start(piece);
    double[] c = coefficients;
    int k = 6 * piece;
    return c[k] + t * (c[k + 1] + t * (c[k + 2] + t * (c[k + 3] + t * (c[k + 4] + t * c[k + 5]))));
  }

  @Override
  public double slope(double q) {
    if (q < SMALLEST) {
      return 0;
    }
    int piece = piece(q);
    double t = q - start(piece);
    double[] c = coefficients;
    int k = 6 * piece;
    return c[k + 1]
        + t * (2 * c[k + 2] + t * (3 * c[k + 3] + t * (4 * c[k + 4] + t * 5 * c[k + 5])));
  }

  /** At q = 0 it is infinite, but g needs only its product with s, which is 0. */
  @Override
  public double curvature(double q) {
    if (q < SMALLEST) {
      return 0;
    }
    int piece = piece(q);
    double t = q - start(piece);
    double[] c = coefficients;
    int k = 6 * piece;
    return 2 * c[k + 2] + t * (6 * c[k + 3] + t * (12 * c[k + 4] + t * 20 * c[k + 5]));
  }

  /** A q that is not a number gets the last piece, and stays one that is not. */
  private static int piece(double q) {
    return Math.min(leadingBits(q) - FIRST, PIECES - 1);
  }

  private static double start(int piece) {
    return Double.longBitsToDouble((long) (FIRST + piece) << SHIFT);
  }

  private static int leadingBits(double q) {
    return (int) (Double.doubleToRawLongBits(q) >>> SHIFT);
  }
}
