package org.lipfield.lib.numerics;

import java.util.function.DoubleUnaryOperator;

/**
 * Minimises a convex function along a Newton direction, from its derivative alone: near a minimum,
 * values differ by less than their round-off, while the derivative still has its sign.
 */
public final class LineSearch {
  /** The longest step that is tried, in Newton steps. */
  public static final double LONGEST = 2;

  private static final double FLAT_ENOUGH = 0.1;
  private static final int MAX_TRIALS = 60;

  private LineSearch() {}

  /**
   * Returns a length at which the derivative has nearly vanished; 1 if that will do.
   *
   * @param slope the derivative at a length
   * @param initialSlope the derivative at 0, which is negative
   */
  public static double minimise(DoubleUnaryOperator slope, double initialSlope) {
    double low = 0;
    double lowSlope = initialSlope;
    double high = Double.POSITIVE_INFINITY;
    double highSlope = 0;
    double length = 1;
    for (int trial = 0; trial < MAX_TRIALS && initialSlope < 0; trial++) {
      double value = slope.applyAsDouble(length);
      if (Math.abs(value) <= -FLAT_ENOUGH * initialSlope || (value < 0 && length == LONGEST)) {
        return length;
      } else if (value < 0) {
        low = length;
        lowSlope = value;
      } else {
        high = length;
        highSlope = value;
      }
      if (high == Double.POSITIVE_INFINITY) {
        length = LONGEST;
      } else {
        // A derivative that is flat and then steep would hold false position at one end.
        double share = lowSlope / (lowSlope - highSlope);
        length = low + (high - low) * Math.max(trial == 0 ? 0.1 : 0.3, Math.min(0.9, share));
      }
    }
    return low;
  }
}
