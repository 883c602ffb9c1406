package org.lipfield.lib.arrayfiles;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lipfield.api.InputException;
import org.lipfield.lib.meshreading.Cursor;

/**
 * netCDF in its classic form (CDF-1), with 64-bit offsets (CDF-2) or with 64-bit data (CDF-5). A
 * header lists the dimensions, the attributes and the variables, and gives the offset of each
 * variable's values. All is big-endian, and padded to four bytes.
 */
final class ClassicNetcdf implements Netcdf {
  @SuppressWarnings("ArrayRecordComponent") // It is private, and never compared.
  private record Variable(int[] shape, int type, ByteBuffer values, Map<String, String> texts) {}

  private static final int DIMENSIONS = 10;
  private static final int VARIABLES = 11;
  private static final int ATTRIBUTES = 12;
  private static final int CHAR = 2;
  private static final int FLOAT = 5;
  private static final int DOUBLE = 6;

  /** The bytes of a value, for the types from 1 on. */
  private static final List<Integer> WIDTHS = List.of(1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8);

  private static final int MOST_INDICES = 1024;
  private final Path file;
  private final ByteBuffer bytes;
  private final int version;
  private final List<Integer> lengths = new ArrayList<>();
  private final Map<String, Integer> dimensions = new HashMap<>();
  private final Map<String, Variable> variables = new HashMap<>();

  ClassicNetcdf(Path file, byte[] content) {
    this.file = file;
    bytes = ByteBuffer.wrap(content);
    version = take(4).get(3);
    take(version == 5 ? 8 : 4); // The number of time steps.
    for (int left = list(DIMENSIONS); left > 0; left--) {
      String name = text(count());
      int length = count();
      lengths.add(length);
      dimensions.put(name, length);
    }
    readAttributes();
    for (int left = list(VARIABLES); left > 0; left--) {
      readVariable(text(count()));
    }
  }

  @Override
  public int dimension(String name) {
    return dimensions.getOrDefault(name, 0);
  }

  @Override
  public Optional<StoredArray> variable(String name) {
    Variable found = variables.get(name);
    if (found == null) {
      return Optional.empty();
    }
    boolean real = found.type == FLOAT || found.type == DOUBLE;
    StoredArray.Content content = real ? StoredArray.Content.REALS : StoredArray.Content.INTEGERS;
    return Optional.of(
        new StoredArray(file + ", " + name, found.shape, content, width(found.type), found.values));
  }

  @Override
  public Optional<String> attribute(String variable, String name) {
    return Optional.ofNullable(variables.get(variable)).map(found -> found.texts.get(name));
  }

  private void readVariable(String name) {
    int[] shape = new int[below(MOST_INDICES, count(), "a number of indices")];
    Arrays.setAll(shape, k -> lengths.get(below(lengths.size(), count(), "a dimension")));
    Map<String, String> texts = readAttributes();
    int type = take(4).getInt();
    double size = width(type);
    for (int length : shape) {
      size *= length;
    }
    take(version == 5 ? 8 : 4); // The size again, which overflows in a large file.
    long begin = version == 1 ? take(4).getInt() : take(8).getLong();
    // The dimension of time has the length 0.
    if (size > 0) {
      if (begin < bytes.position()) {
        throw damaged("an offset");
      }
      if ((double) begin + size > bytes.capacity()) {
        throw truncated("the values of " + Cursor.quote(name));
      }
      variables.put(name, new Variable(shape, type, bytes.slice((int) begin, (int) size), texts));
    }
  }

  /** Returns the attributes that are text. */
  private Map<String, String> readAttributes() {
    Map<String, String> texts = new HashMap<>();
    for (int left = list(ATTRIBUTES); left > 0; left--) {
      String name = text(count());
      int type = take(4).getInt();
      if (type == CHAR) {
        texts.put(name, text(count()));
      } else {
        take((long) width(type) * count());
      }
    }
    return texts;
  }

  /** Reads the start of a list, and returns its length. An empty list may have the tag 0. */
  private int list(int tag) {
    int found = take(4).getInt();
    int length = count();
    if (found != tag && (found != 0 || length != 0)) {
      throw damaged("the tag of a list");
    }
    return length;
  }

  private int count() {
    return below(Integer.MAX_VALUE, version == 5 ? take(8).getLong() : take(4).getInt(), "a count");
  }

  private int width(int type) {
    return WIDTHS.get(below(WIDTHS.size(), type - 1L, "a type"));
  }

  private String text(int length) {
    int[] shape = {length};
    return new StoredArray("", shape, StoredArray.Content.INTEGERS, 1, take(length))
        .text(0, length);
  }

  /** Returns the next bytes, and moves past them and their padding. */
  private ByteBuffer take(long length) {
    long padded = (length + 3) / 4 * 4;
    if (padded > bytes.remaining()) {
      throw truncated("its header");
    }
    ByteBuffer taken = bytes.slice(bytes.position(), (int) length);
    bytes.position(bytes.position() + (int) padded);
    return taken;
  }

  private int below(int bound, long value, String what) {
    if (value < 0 || value >= bound) {
      throw damaged(what);
    }
    return (int) value;
  }

  private InputException damaged(String what) {
    return new InputException(
        file + ", byte " + bytes.position(),
        what + " in the netCDF header is out of range",
        Hdf5Node.DAMAGED);
  }

  private InputException truncated(String what) {
    return new InputException(
        file.toString(), "the file ends before the end of " + what, Cursor.TRUNCATED);
  }
}
