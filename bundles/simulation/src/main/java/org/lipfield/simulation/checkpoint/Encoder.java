package org.lipfield.simulation.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.Map;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/**
 * Writes the values of a checkpoint, big-endian. Each text, array and list starts with its length.
 */
final class Encoder {
  static final int VALUES_PER_BLOCK = 8192;

  private final CRC32C checksum = new CRC32C();
  private final DataOutputStream out;

  Encoder(OutputStream stream) {
    out = new DataOutputStream(new CheckedOutputStream(stream, checksum));
  }

  void bytes(byte[] bytes) throws IOException {
    out.write(bytes);
  }

  void integer(int value) throws IOException {
    out.writeInt(value);
  }

  void number(double value) throws IOException {
    out.writeDouble(value);
  }

  void numbers(double[] values) throws IOException {
    out.writeInt(values.length);
    byte[] block = new byte[Double.BYTES * Math.min(values.length, VALUES_PER_BLOCK)];
    for (int from = 0; from < values.length; from += VALUES_PER_BLOCK) {
      int count = Math.min(VALUES_PER_BLOCK, values.length - from);
      ByteBuffer.wrap(block).asDoubleBuffer().put(values, from, count);
      out.write(block, 0, Double.BYTES * count);
    }
  }

  void integers(int[] values) throws IOException {
    out.writeInt(values.length);
    byte[] block = new byte[Integer.BYTES * Math.min(values.length, VALUES_PER_BLOCK)];
    for (int from = 0; from < values.length; from += VALUES_PER_BLOCK) {
      int count = Math.min(VALUES_PER_BLOCK, values.length - from);
      ByteBuffer.wrap(block).asIntBuffer().put(values, from, count);
      out.write(block, 0, Integer.BYTES * count);
    }
  }

  void texts(Collection<String> texts) throws IOException {
    out.writeInt(texts.size());
    for (String text : texts) {
      byte[] bytes = text.getBytes(UTF_8);
      out.writeInt(bytes.length);
      out.write(bytes);
    }
  }

  /** Writes the keys, and then the values. */
  void map(Map<String, String> map) throws IOException {
    texts(map.keySet());
    texts(map.values());
  }

  /** Ends what has been written with its CRC-32C. */
  void checksum() throws IOException {
    out.writeInt((int) checksum.getValue());
  }
}
