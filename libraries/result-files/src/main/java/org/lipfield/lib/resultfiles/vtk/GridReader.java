package org.lipfield.lib.resultfiles.vtk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Reads one field back from a file that {@link Grid} wrote. It is no reader of VTU at large. */
public final class GridReader {
  private static final int HEADER_BYTES = 1 << 16;
  private static final String OFFSET = "offset=\"";

  private GridReader() {}

  /**
   * Returns an array of doubles, and touches no other array.
   *
   * @throws IOException if the file is damaged, or has no such array with {@code count} values
   */
  public static double[] read(Path file, String name, int count) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      in.seek(locate(in, name));
      int perBlock = DataArray.BLOCK_BYTES / Double.BYTES;
      int blocks = (count + perBlock - 1) / perBlock;
      ByteBuffer sizes = DataArray.littleEndian(take(in, Long.BYTES * (3L + blocks)));
      if (sizes.getLong() != blocks
          || sizes.getLong() != DataArray.BLOCK_BYTES
          || sizes.getLong() != (long) (count % perBlock) * Double.BYTES) {
        throw new DataFormatException("it does not have " + count + " values");
      }
      double[] values = new double[count];
      byte[] plain = new byte[Math.min(count, perBlock) * Double.BYTES];
      for (int from = 0; from < count; from += perBlock) {
        int taken = Math.min(perBlock, count - from);
        inflate(take(in, sizes.getLong()), plain, taken * Double.BYTES);
        DataArray.littleEndian(plain).asDoubleBuffer().get(values, from, taken);
      }
      return values;
    } catch (DataFormatException | NumberFormatException | EOFException e) {
      throw new IOException(file + ": the array " + name + " cannot be read", e);
    }
  }

  private static long locate(RandomAccessFile in, String name)
      throws IOException, DataFormatException {
    String xml = new String(take(in, Math.min(HEADER_BYTES, in.length())), ISO_8859_1);
    int data = xml.indexOf(Grid.DATA_START);
    int element = xml.indexOf("type=\"Float64\" Name=\"" + name + "\"");
    int offset = xml.indexOf(OFFSET, element) + OFFSET.length();
    if (element < 0 || offset < element || data < offset) {
      throw new DataFormatException("it is not listed");
    }
    return Long.parseLong(xml, offset, xml.indexOf('"', offset), 10)
        + data
        + Grid.DATA_START.length();
  }

  private static byte[] take(RandomAccessFile in, long size)
      throws IOException, DataFormatException {
    if (size < 0 || size > 2L * DataArray.BLOCK_BYTES) {
      throw new DataFormatException("a block claims " + size + " bytes");
    }
    byte[] bytes = new byte[(int) size];
    in.readFully(bytes);
    return bytes;
  }

  private static void inflate(byte[] packed, byte[] plain, int size) throws DataFormatException {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(packed);
      if (inflater.inflate(plain) != size || !inflater.finished()) {
        throw new DataFormatException("a block has the wrong size");
      }
    } finally {
      inflater.end();
    }
  }
}
