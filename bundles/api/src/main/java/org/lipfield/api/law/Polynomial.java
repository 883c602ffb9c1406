package org.lipfield.api.law;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A polynomial by Horner's rule; coefficient k multiplies the k-th power. */
final class Polynomial implements Curve {
  /** The terms that are summed without a loop, whose set-up would cost more than they do. */
  private static final int UNROLLED = 4;

  private final double[] values;
  private final double[] slopes;
  private final double[] curvatures;

  Polynomial(double[] coefficients) {
    values = padded(coefficients);
    slopes = derivative(values);
    curvatures = derivative(slopes);
  }

  @Override
  public double value(double damage) {
    return evaluate(values, damage);
  }

  @Override
  public double slope(double damage) {
    return evaluate(slopes, damage);
  }

  @Override
  public double curvature(double damage) {
    return evaluate(curvatures, damage);
  }

  private static double[] derivative(double[] coefficients) {
    return padded(
        IntStream.range(1, coefficients.length).mapToDouble(k -> k * coefficients[k]).toArray());
  }

  private static double[] padded(double[] coefficients) {
    return Arrays.copyOf(coefficients, Math.max(coefficients.length, UNROLLED));
  }

  private static double evaluate(double[] coefficients, double x) {
    double sum = 0;
    for (int k = coefficients.length - 1; k >= UNROLLED; k--) {
      sum = sum * x + coefficients[k];
    }
    return (((sum * x + coefficients[3]) * x + coefficients[2]) * x + coefficients[1]) * x
        + coefficients[0];
  }
}
