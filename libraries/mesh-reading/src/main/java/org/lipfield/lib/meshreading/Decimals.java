package org.lipfield.lib.meshreading;

import java.nio.charset.StandardCharsets;

/** Parses numbers straight from bytes, the same in every locale. */
final class Decimals {
  /** What {@link #integer} returns for anything but an integer. */
  static final long NOT_AN_INTEGER = Long.MIN_VALUE;

  private static final int MOST_DIGITS = 18;
  private static final long EXACT_INTEGERS = 1L << 53;
  private static final double[] EXACT_POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private Decimals() {}

  /** Returns the integer that fills a range, which may end in a point and zeros, as in 12.0. */
  static long whole(byte[] bytes, int from, int to) {
    int point = to - 1;
    while (point > from && bytes[point] == '0') {
      point--;
    }
    return integer(bytes, from, point > from && bytes[point] == '.' ? point : to);
  }

  /** Returns the integer of up to 18 digits that fills a range. */
  static long integer(byte[] bytes, int from, int to) {
    int first = afterSign(bytes, from, to);
    if (first == to || to - first > MOST_DIGITS) {
      return NOT_AN_INTEGER;
    }
    long value = 0;
    for (int at = first; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit < 0 || digit > 9) {
        return NOT_AN_INTEGER;
      }
      value = 10 * value + digit;
    }
    return bytes[from] == '-' ? -value : value;
  }

  /**
   * Returns the double nearest to the number that fills a range, or else NaN. The exponent may be
   * marked with a D, as in Fortran.
   */
  static double real(byte[] bytes, int from, int to) {
    int first = afterSign(bytes, from, to);
    int point = -1;
    long digits = 0;
    int at = first;
    for (; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = Math.min(10 * digits + digit, EXACT_INTEGERS);
      } else if (bytes[at] == '.' && point < 0) {
        point = at;
      } else {
        break;
      }
    }
    long exponent = at == to ? 0 : exponent(bytes, at, to);
    if (at - first == (point < 0 ? 0 : 1) || exponent == NOT_AN_INTEGER) {
      return Double.NaN;
    }
    long power = exponent - (point < 0 ? 0 : at - point - 1);
    if (digits == EXACT_INTEGERS || Math.abs(power) >= EXACT_POWERS.length) {
      String text = new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
      return Double.parseDouble(text.replace('d', 'e').replace('D', 'e'));
    }
    // Both operands are exact, so their one rounding is the right one.
    double size =
        power < 0
            ? (double) digits / EXACT_POWERS[(int) -power]
            : (double) digits * EXACT_POWERS[(int) power];
    return bytes[from] == '-' ? -size : size;
  }

  private static long exponent(byte[] bytes, int mark, int to) {
    return "eEdD".indexOf(bytes[mark]) < 0 ? NOT_AN_INTEGER : integer(bytes, mark + 1, to);
  }

  private static int afterSign(byte[] bytes, int from, int to) {
    return from < to && (bytes[from] == '-' || bytes[from] == '+') ? from + 1 : from;
  }
}
