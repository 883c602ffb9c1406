package org.lipfield.it.validation;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Arithmetic on the columns of a history. */
final class Series {
  private Series() {}

  static double[] of(int size, IntToDoubleFunction value) {
    return IntStream.range(0, size).mapToDouble(value).toArray();
  }

  static double[] map(double[] values, DoubleUnaryOperator function) {
    return Arrays.stream(values).map(function).toArray();
  }

  static double max(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }

  static double last(double[] values) {
    return values[values.length - 1];
  }

  /** Returns the values after a 0 for the unloaded state. */
  static double[] fromRest(double[] values) {
    return of(values.length + 1, k -> k == 0 ? 0 : values[k - 1]);
  }

  /** Returns the area under a curve that starts from rest, by the trapezoid rule. */
  static double area(double[] x, double[] y) {
    double area = x[0] * y[0] / 2;
    for (int k = 1; k < x.length; k++) {
      area += (x[k] - x[k - 1]) * (y[k] + y[k - 1]) / 2;
    }
    return area;
  }

  /** Returns the slope of the straight line that fits some points best. */
  static double slope(double[] x, double[] y) {
    double mean = Arrays.stream(x).average().orElseThrow();
    return Arrays.stream(of(x.length, k -> (x[k] - mean) * y[k])).sum()
        / Arrays.stream(of(x.length, k -> (x[k] - mean) * x[k])).sum();
  }

  /** Returns the power of the size that fits some errors best. */
  static double order(double[] sizes, double[] errors) {
    return slope(map(sizes, Math::log), map(errors, Math::log));
  }

  /** Interpolates y where a rising series x first reaches a value, which must lie in its range. */
  static double interpolate(double[] x, double[] y, double at) {
    for (int k = 1; k < x.length; k++) {
      if (x[k - 1] <= at && at <= x[k]) {
        return y[k - 1] + (y[k] - y[k - 1]) * (at - x[k - 1]) / (x[k] - x[k - 1]);
      }
    }
    throw new IllegalArgumentException(at + " lies outside " + x[0] + " to " + last(x));
  }
}
