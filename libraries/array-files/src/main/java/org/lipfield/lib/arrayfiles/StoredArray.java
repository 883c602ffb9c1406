package org.lipfield.lib.arrayfiles;

import java.nio.ByteBuffer;
import org.lipfield.api.InputException;
import org.lipfield.lib.text.Encoding;

/** An array of a binary file, whose values are decoded as they are asked for. */
public final class StoredArray {
  /** What the values are. Characters count as integers of one byte. */
  enum Content {
    INTEGERS,
    REALS
  }

  private final String place;
  private final int[] shape;
  private final Content content;
  private final int width;
  private final ByteBuffer bytes;

  /**
   * Wraps the values, which fill the buffer, with the last index running fastest.
   *
   * @param width the bytes of a value: 4 or 8, or for integers also 1 or 2
   */
  StoredArray(String place, int[] shape, Content content, int width, ByteBuffer bytes) {
    this.place = place;
    this.shape = shape.clone();
    this.content = content;
    this.width = width;
    this.bytes = bytes.slice().order(bytes.order());
  }

  /** Returns the file and the name of the array. */
  public String place() {
    return place;
  }

  /** Returns the number of values. */
  public int size() {
    return bytes.capacity() / width;
  }

  /** Returns the length along the first index. */
  public int rows() {
    return shape.length == 0 ? 1 : shape[0];
  }

  /** Returns the number of values in a row. */
  public int columns() {
    return size() / Math.max(1, rows());
  }

  /**
   * Returns this array.
   *
   * @throws InputException unless it has so many values
   */
  public StoredArray ofSize(long expected) {
    if (size() != expected) {
      throw damaged("the array has " + size() + " values, where " + expected + " are due");
    }
    return this;
  }

  /**
   * Returns a value.
   *
   * @throws InputException if the array holds no integers
   */
  public long integer(int index) {
    if (content != Content.INTEGERS) {
      throw damaged("the array should hold integers");
    }
    return switch (width) {
      case 1 -> bytes.get(index);
      case 2 -> bytes.getShort(2 * index);
      case 4 -> bytes.getInt(4 * index);
      default -> bytes.getLong(8 * index);
    };
  }

  /**
   * Returns a value that counts from 1, less 1.
   *
   * @param noun what the values refer to
   * @throws InputException unless the value lies between 1 and {@code count}
   */
  public int reference(int index, int count, String noun) {
    long value = integer(index);
    if (value < 1 || value > count) {
      throw damaged("it refers to " + noun + " " + value + ", but there are " + count);
    }
    return (int) value - 1;
  }

  /** Returns a value of either kind. */
  public double real(int index) {
    if (content == Content.INTEGERS) {
      return (double) integer(index);
    }
    return width == 4 ? bytes.getFloat(4 * index) : bytes.getDouble(8 * index);
  }

  /** Returns the text in some of the values, up to any zero, and with no blanks round it. */
  public String text(int from, int length) {
    byte[] text = new byte[length];
    bytes.get(from, text);
    int end = 0;
    while (end < length && text[end] != 0) {
      end++;
    }
    return Encoding.decode(text, 0, end).trim();
  }

  /** Returns the refusal of a file for what this array holds. */
  public InputException damaged(String problem) {
    return new InputException(place, problem, Hdf5Node.DAMAGED);
  }
}
