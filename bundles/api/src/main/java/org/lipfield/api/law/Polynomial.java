package org.lipfield.api.law;

import java.util.stream.IntStream;

/** A polynomial by Horner's rule; coefficient k multiplies the k-th power. */
final class Polynomial implements Curve {
  private final double[] values;
  private final double[] slopes;
  private final double[] curvatures;

  Polynomial(double[] coefficients) {
    values = coefficients;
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
    return IntStream.range(1, coefficients.length).mapToDouble(k -> k * coefficients[k]).toArray();
  }

  private static double evaluate(double[] coefficients, double x) {
    double sum = 0;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      sum = sum * x + coefficients[k];
    }
    return sum;
  }
}
