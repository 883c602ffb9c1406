package org.lipfield.simulation.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * Reads what {@link Encoder} wrote. Bytes that cannot be right end the data: every method then
 * throws {@link EOFException}.
 */
final class Decoder {
  private final CRC32C checksum = new CRC32C();
  private final DataInputStream in;
  private final long size;

  /** Reads a stream of some size. No damaged length can claim more memory than that. */
  Decoder(InputStream stream, long size) {
    in = new DataInputStream(new CheckedInputStream(stream, checksum));
    this.size = size;
  }

  static void require(boolean sound) throws EOFException {
    if (!sound) {
      throw new EOFException();
    }
  }

  byte[] bytes(int count) throws IOException {
    byte[] bytes = new byte[count];
    in.readFully(bytes);
    return bytes;
  }

  int integer() throws IOException {
    return in.readInt();
  }

  /** Reads the number of some items, each of which takes at least so many bytes. */
  int length(int bytesEach) throws IOException {
    int length = in.readInt();
    require(length >= 0 && (long) length * bytesEach <= size);
    return length;
  }

  double number() throws IOException {
    return in.readDouble();
  }

  double[] numbers() throws IOException {
    double[] values = new double[length(Double.BYTES)];
    for (int from = 0; from < values.length; from += Encoder.VALUES_PER_BLOCK) {
      int count = Math.min(Encoder.VALUES_PER_BLOCK, values.length - from);
      ByteBuffer.wrap(bytes(Double.BYTES * count)).asDoubleBuffer().get(values, from, count);
    }
    return values;
  }

  int[] integers() throws IOException {
    int[] values = new int[length(Integer.BYTES)];
    for (int from = 0; from < values.length; from += Encoder.VALUES_PER_BLOCK) {
      int count = Math.min(Encoder.VALUES_PER_BLOCK, values.length - from);
      ByteBuffer.wrap(bytes(Integer.BYTES * count)).asIntBuffer().get(values, from, count);
    }
    return values;
  }

  List<String> texts() throws IOException {
    List<String> texts = new ArrayList<>();
    for (int left = length(Integer.BYTES); left > 0; left--) {
      texts.add(new String(bytes(length(1)), UTF_8));
    }
    return texts;
  }

  Map<String, String> map() throws IOException {
    List<String> keys = texts();
    List<String> values = texts();
    require(keys.size() == values.size());
    Map<String, String> map = new LinkedHashMap<>();
    for (int k = 0; k < keys.size(); k++) {
      map.put(keys.get(k), values.get(k));
    }
    return map;
  }

  /** Checks the CRC-32C of what has been read since the last one. */
  void checksum() throws IOException {
    int expected = (int) checksum.getValue();
    require(in.readInt() == expected);
    checksum.reset();
  }
}
