package org.lipfield.lib.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lipfield.api.SolveException;

/**
 * Numbers that are given as a function of the load, or in dynamics of time: constant + load · rate,
 * plus any parts of another form. The arrays are never changed.
 */
public record Prescribed(double[] constant, double[] rate, List<Part> nonlinear) {
  /** A part that is not affine in the load. */
  public interface Part {
    /**
     * Adds its values at a load.
     *
     * @throws SolveException if one is not finite
     */
    void add(double load, double[] values);
  }

  /** Returns numbers that are 0 at any load. */
  public static Prescribed zero(int size) {
    return proportional(new double[size]);
  }

  /** Returns a multiple of the load. */
  public static Prescribed proportional(double[] rate) {
    return new Prescribed(new double[rate.length], rate, List.of());
  }

  /** Returns how many numbers there are. */
  public int size() {
    return rate.length;
  }

  /** Returns the numbers at a load. */
  public double[] at(double load) {
    double[] values = new double[size()];
    evaluate(load, values);
    return values;
  }

  /** Writes the numbers at a load at the start of an array. */
  public void evaluate(double load, double[] values) {
    for (int k = 0; k < rate.length; k++) {
      values[k] = constant[k] + load * rate[k];
    }
    for (int k = 0; k < nonlinear.size(); k++) {
      nonlinear.get(k).add(load, values);
    }
  }

  /** Returns the sum with as many other numbers. */
  public Prescribed plus(Prescribed other) {
    return new Prescribed(
        sum(constant, other.constant),
        sum(rate, other.rate),
        Stream.concat(nonlinear.stream(), other.nonlinear.stream()).toList());
  }

  /** Tells whether the numbers are a multiple of the load. */
  public boolean isProportional() {
    return nonlinear.isEmpty() && isZero(constant);
  }

  /** Tells whether any number changes with the load. */
  public boolean varies() {
    return !nonlinear.isEmpty() || !isZero(rate);
  }

  /** Tells whether the numbers are 0 at any load. */
  public boolean isZero() {
    return !varies() && isZero(constant);
  }

  private static boolean isZero(double[] values) {
    return Arrays.stream(values).allMatch(value -> value == 0);
  }

  private static double[] sum(double[] first, double[] second) {
    return IntStream.range(0, first.length).mapToDouble(k -> first[k] + second[k]).toArray();
  }
}
