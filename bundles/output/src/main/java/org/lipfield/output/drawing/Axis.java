package org.lipfield.output.drawing;

import java.util.List;
import org.lipfield.lib.text.Numbers;

/**
 * A range that holds 0 and some values, and ends on round ticks.
 *
 * @param first the lowest tick, in units of {@code spacing}
 * @param last the highest tick, in the same units
 */
public record Axis(double spacing, int first, int last) {
  private static final int MOST_INTERVALS = 7;

  /** What rounding leaves of a zero, as a share of the spacing: it earns no tick of its own. */
  private static final double SLACK = 0.01;

  /** Returns an axis for some arrays of values, with ticks no closer than {@code finest}. */
  static Axis covering(List<double[]> values, double finest) {
    double low = 0;
    double high = 0;
    for (double[] array : values) {
      for (double value : array) {
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
    }
    if (high - low < Double.MIN_NORMAL) {
      high = 1;
    }
    double spacing = Math.max(finest, round((high - low) / MOST_INTERVALS));
    int first = (int) Math.floor(low / spacing + SLACK);
    return new Axis(spacing, first, (int) Math.ceil(high / spacing - SLACK));
  }

  /** Returns the least of 1, 2 or 5 times a power of ten that is not below a positive value. */
  public static double round(double value) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(value)));
    double digits = value / power;
    return power * (digits <= 1 ? 1 : digits <= 2 ? 2 : digits <= 5 ? 5 : 10);
  }

  /** Returns how far along the axis a value lies, from 0 to 1. */
  double fraction(double value) {
    return (value / spacing - first) / (last - first);
  }

  String label(int tick) {
    return Numbers.brief(tick * spacing / StrictMath.pow(10, exponent()));
  }

  /** Returns a title with the power of ten that the labels leave out, if they leave one out. */
  String title(String name) {
    StringBuilder power = new StringBuilder();
    for (char digit : Integer.toString(exponent()).toCharArray()) {
      power.append(digit == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0'));
    }
    return exponent() == 0 ? name : name + " (× 10" + power + ")";
  }

  /** Returns a multiple of three that keeps labels too short to touch, or 0 if they are anyway. */
  private int exponent() {
    double largest = spacing * Math.max(last, -first);
    boolean plain = spacing > 4e-4 && largest < 1e6;
    return plain ? 0 : 3 * (int) Math.floor(StrictMath.log10(largest) / 3);
  }
}
