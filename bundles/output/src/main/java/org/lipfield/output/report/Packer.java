package org.lipfield.output.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Packs arrays of integers for {@code unpack.js}. An array is its length and then the differences
 * of its values, each zigzagged and cut into groups of seven bits; all of it is deflated.
 */
final class Packer {
  private static final int LONGEST_INTEGER = 5;

  private Packer() {}

  /** Returns the arrays in base64. Neighbouring values should be close. */
  static String pack(int[]... arrays) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 14)) {
      for (int[] array : arrays) {
        byte[] bytes = new byte[LONGEST_INTEGER * (array.length + 1)];
        int size = put(array.length, bytes, 0);
        int previous = 0;
        for (int value : array) {
          size = put(value - previous, bytes, size);
          previous = value;
        }
        out.write(bytes, 0, size);
      }
    } finally {
      deflater.end();
    }
    return Base64.getEncoder().encodeToString(packed.toByteArray());
  }

  private static int put(int value, byte[] bytes, int from) {
    int at = from;
    int rest = (value << 1) ^ (value >> 31);
    for (; (rest & ~0x7F) != 0; rest >>>= 7) {
      bytes[at++] = (byte) (rest | 0x80);
    }
    bytes[at++] = (byte) rest;
    return at;
  }
}
