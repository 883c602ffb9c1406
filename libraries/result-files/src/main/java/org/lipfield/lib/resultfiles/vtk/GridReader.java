package org.lipfield.lib.resultfiles.vtk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.lipfield.api.mesh.Mesh;

/**
 * Reads a field or the mesh back from a file that {@link Grid} wrote, and touches no other array.
 * It is no reader of VTU at large. A file that is damaged gives an {@link IOException}.
 */
public final class GridReader implements Closeable {
  private static final int HEADER_BYTES = 1 << 16;

  private final Path file;
  private final RandomAccessFile in;
  private final String xml;

  /** Opens a file. */
  public GridReader(Path file) throws IOException {
    this.file = file;
    in = new RandomAccessFile(file.toFile(), "r");
    try {
      xml = new String(take(Math.min(HEADER_BYTES, in.length())), ISO_8859_1);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Returns the array of {@code count} doubles that has a name in a file. */
  public static double[] read(Path file, String name, int count) throws IOException {
    try (GridReader reader = new GridReader(file)) {
      return reader.doubles(name, count);
    }
  }

  /** Returns a field that has one value for each cell. */
  public double[] cellScalars(String name) throws IOException {
    return doubles(name, attribute("NumberOfCells", 0));
  }

  /** Returns a field that has three values for each point. */
  public double[] pointVectors(String name) throws IOException {
    return doubles(name, 3 * attribute("NumberOfPoints", 0));
  }

  /** Returns the points and cells, with no groups. A solid's corners are in VTK's order. */
  public Mesh mesh(int dimension) throws IOException {
    double[] points = pointVectors("points");
    double[] coordinates = new double[points.length / 3 * dimension];
    Arrays.setAll(coordinates, k -> points[3 * (k / dimension) + k % dimension]);
    int[] ends = integers("offsets", attribute("NumberOfCells", 0));
    int[] offsets = new int[ends.length + 1];
    System.arraycopy(ends, 0, offsets, 1, ends.length);
    try {
      return Mesh.of(
          dimension, coordinates, offsets, integers("connectivity", offsets[ends.length]));
    } catch (IllegalArgumentException e) {
      throw damaged("its cells do not fit its points", e);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private double[] doubles(String name, long count) throws IOException {
    // A material's variable may be called "points" too, but the fields are listed first.
    int element = name.equals("points") ? xml.indexOf("<Points>") : find("Float64", name);
    ByteBuffer table = table(element, count * Double.BYTES);
    double[] values = new double[(int) count];
    inflate(
        table,
        count * Double.BYTES,
        (block, at) ->
            block
                .asDoubleBuffer()
                .get(values, (int) (at / Double.BYTES), block.limit() / Double.BYTES));
    return values;
  }

  private int[] integers(String name, long count) throws IOException {
    ByteBuffer table = table(find("Int32", name), count * Integer.BYTES);
    int[] values = new int[(int) count];
    inflate(
        table,
        count * Integer.BYTES,
        (block, at) ->
            block
                .asIntBuffer()
                .get(values, (int) (at / Integer.BYTES), block.limit() / Integer.BYTES));
    return values;
  }

  private int find(String type, String name) {
    return xml.indexOf("type=\"" + type + "\" Name=\"" + name + "\"");
  }

  /** Returns the first value of an attribute from some place in the XML on. */
  private long attribute(String name, int from) throws IOException {
    int start = from < 0 ? -1 : xml.indexOf(name + "=\"", from);
    int value = start + name.length() + 2;
    if (start < 0 || xml.indexOf(Grid.DATA_START) < value) {
      throw new IOException(file + ": its list of arrays lacks an entry");
    }
    try {
      return Long.parseLong(xml, value, Math.max(value, xml.indexOf('"', value)), 10);
    } catch (NumberFormatException e) {
      throw damaged(name + " is no number", e);
    }
  }

  /** Goes to the blocks of an array, checks its length, and returns their packed sizes. */
  private ByteBuffer table(int element, long bytes) throws IOException {
    in.seek(attribute("offset", element) + xml.indexOf(Grid.DATA_START) + Grid.DATA_START.length());
    long blocks = (bytes + DataArray.BLOCK_BYTES - 1) / DataArray.BLOCK_BYTES;
    ByteBuffer table = DataArray.littleEndian(take(Long.BYTES * (3 + Math.max(0, blocks))));
    if (bytes < 0
        || table.getLong() != blocks
        || table.getLong() != DataArray.BLOCK_BYTES
        || table.getLong() != bytes % DataArray.BLOCK_BYTES) {
      throw new IOException(file + ": an array does not have " + bytes + " bytes");
    }
    return table;
  }

  /** Hands over each block, with the number of bytes that came before it. */
  private void inflate(ByteBuffer sizes, long bytes, BiConsumer<ByteBuffer, Long> blocks)
      throws IOException {
    byte[] plain = new byte[(int) Math.min(bytes, DataArray.BLOCK_BYTES)];
    Inflater inflater = new Inflater();
    try {
      for (long at = 0; at < bytes; at += DataArray.BLOCK_BYTES) {
        int size = (int) Math.min(DataArray.BLOCK_BYTES, bytes - at);
        inflater.reset();
        inflater.setInput(take(sizes.getLong()));
        if (inflater.inflate(plain) != size || !inflater.finished()) {
          throw new IOException(file + ": a block has the wrong size");
        }
        blocks.accept(DataArray.littleEndian(plain).limit(size), at);
      }
    } catch (DataFormatException e) {
      throw damaged("a block cannot be inflated", e);
    } finally {
      inflater.end();
    }
  }

  private byte[] take(long size) throws IOException {
    if (size < 0 || size > 2L * DataArray.BLOCK_BYTES) {
      throw new IOException(file + ": a block claims " + size + " bytes");
    }
    byte[] bytes = new byte[(int) size];
    try {
      in.readFully(bytes);
    } catch (EOFException e) {
      throw damaged("it ends too soon", e);
    }
    return bytes;
  }

  private IOException damaged(String how, Exception cause) {
    return new IOException(file + ": " + how, cause);
  }
}
