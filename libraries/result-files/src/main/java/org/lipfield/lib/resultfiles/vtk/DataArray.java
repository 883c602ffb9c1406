package org.lipfield.lib.resultfiles.vtk;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;

/**
 * A named array, compressed as VTK's {@code vtkZLibDataCompressor} does it: a table of sizes, and
 * then blocks that are deflated one by one. Immutable, so that many files may share one.
 */
public final class DataArray {
  static final int BLOCK_BYTES = 1 << 18;

  private final String attributes;
  private final List<byte[]> parts = new ArrayList<>();

  private interface Source {
    void copy(int from, int count, ByteBuffer into);
  }

  private DataArray(String attributes, int count, int width, int level, Source source) {
    this.attributes = attributes;
    int perBlock = BLOCK_BYTES / width;
    int blocks = (count + perBlock - 1) / perBlock;
    byte[] table = new byte[Long.BYTES * (3 + blocks)];
    ByteBuffer sizes = littleEndian(table);
    sizes.putLong(blocks).putLong(BLOCK_BYTES).putLong((long) (count % perBlock) * width);
    parts.add(table);
    byte[] plain = new byte[Math.min(count, perBlock) * width];
    byte[] packed = new byte[plain.length + plain.length / 4 + 64];
    for (int from = 0; from < count; from += perBlock) {
      int taken = Math.min(perBlock, count - from);
      source.copy(from, taken, littleEndian(plain));
      int size = deflate(plain, taken * width, level, packed);
      sizes.putLong(size);
      parts.add(Arrays.copyOf(packed, size));
    }
  }

  /**
   * Returns an array of doubles. Vectors and tensors are only wrapped, since their digits seldom
   * repeat. For the 217 MB of the branching example that takes 0.1 s. Huffman codes alone take 2.3
   * s to leave 150 MB, and zlib's fastest search 4.1 s to leave 135 MB, where the whole run takes
   * 11 s of CPU.
   */
  public static DataArray of(String name, int components, double[] values) {
    return new DataArray(
        attributes("Float64", name, components),
        values.length,
        Double.BYTES,
        components > 1 ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED,
        (from, count, into) -> into.asDoubleBuffer().put(values, from, count));
  }

  static DataArray of(String name, int[] values) {
    return new DataArray(
        attributes("Int32", name, 1),
        values.length,
        Integer.BYTES,
        Deflater.BEST_SPEED,
        (from, count, into) -> into.asIntBuffer().put(values, from, count));
  }

  static DataArray of(String name, byte[] values) {
    return new DataArray(
        attributes("UInt8", name, 1),
        values.length,
        Byte.BYTES,
        Deflater.BEST_SPEED,
        (from, count, into) -> into.put(values, from, count));
  }

  static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static int deflate(byte[] plain, int length, int level, byte[] packed) {
    Deflater deflater = new Deflater(level);
    try {
      deflater.setInput(plain, 0, length);
      deflater.finish();
      int size = 0;
      while (!deflater.finished()) {
        size += deflater.deflate(packed, size, packed.length - size);
      }
      return size;
    } finally {
      deflater.end();
    }
  }

  private static String attributes(String type, String name, int components) {
    String shape = components == 1 ? "" : " NumberOfComponents=\"" + components + "\"";
    return "type=\"" + type + "\" Name=\"" + escape(name) + "\"" + shape;
  }

  /** Returns a name as ASCII for an attribute. What XML forbids becomes U+FFFD. */
  private static String escape(String name) {
    StringBuilder xml = new StringBuilder();
    for (int c : name.codePoints().toArray()) {
      if (c >= ' ' && c <= '~' && "&<>\"".indexOf(c) < 0) {
        xml.append((char) c);
      } else {
        boolean forbidden = c < ' ' || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF;
        xml.append("&#").append(forbidden ? 0xFFFD : c).append(';');
      }
    }
    return xml.toString();
  }

  /** Returns the XML element that stands for this array, at an offset into the appended data. */
  String element(long offset) {
    return "<DataArray " + attributes + " format=\"appended\" offset=\"" + offset + "\"/>";
  }

  long size() {
    long size = 0;
    for (byte[] part : parts) {
      size += part.length;
    }
    return size;
  }

  void writeTo(OutputStream out) throws IOException {
    for (byte[] part : parts) {
      out.write(part);
    }
  }
}
