package org.lipfield.mesh.gmsh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.InputException;
import org.lipfield.lib.meshreading.Cursor;
import org.lipfield.lib.meshreading.Limits;
import org.lipfield.lib.meshreading.Source;

/**
 * The numbers of a section, which has the same layout in text and in binary. In each method, {@code
 * what} names the value for an error.
 */
final class Values {
  private final Source source;
  private final Cursor cursor;
  private @Nullable ByteBuffer binary;
  private int sizeBytes;

  /** Starts on text. */
  Values(Source source, Cursor cursor) {
    this.source = source;
    this.cursor = cursor;
  }

  /** Turns to binary, at the integer 1 that shows the byte order. */
  void useBinary(int sizeBytes) {
    this.sizeBytes = sizeBytes;
    ByteBuffer buffer = ByteBuffer.wrap(source.bytes());
    binary = buffer;
    beginData();
    int one = integer("the mark of the byte order");
    if (one == Integer.reverseBytes(1)) {
      buffer.order(ByteOrder.LITTLE_ENDIAN);
    } else if (one != 1) {
      throw error(
          "the header says binary, but no mark of the byte order follows",
          "Export the mesh again, and copy it as a binary file");
    }
  }

  boolean isBinary() {
    return binary != null;
  }

  /** Moves from the end of a line of text to the data, whose first bytes may look like blanks. */
  void beginData() {
    if (binary == null) {
      cursor.skipSpace();
      return;
    }
    cursor.skipLine();
    take(cursor.peek(0) == '\r' && cursor.peek(1) == '\n' ? 2 : 1, "the data");
  }

  /** Reads a C {@code int}. */
  int integer(String what) {
    long value = tag(what);
    if (value != (int) value) {
      throw error(value + " is too large for " + what, Cursor.DAMAGED);
    }
    return (int) value;
  }

  /** Reads the tag of a node or element before MSH 4.1: an {@code int}, but any size in text. */
  long tag(String what) {
    return binary == null ? cursor.integer(what) : binary.getInt(take(Integer.BYTES, what));
  }

  /** Reads a C {@code size_t}. */
  long size(String what) {
    if (binary == null) {
      return cursor.integer(what);
    }
    int at = take(sizeBytes, what);
    return sizeBytes == Long.BYTES ? binary.getLong(at) : Integer.toUnsignedLong(binary.getInt(at));
  }

  double real(String what) {
    return binary == null ? cursor.real(what) : binary.getDouble(take(Double.BYTES, what));
  }

  /** Skips a {@code double}. Gmsh rounds the box of an empty entity up to infinity in text. */
  void skipReal(String what) {
    if (binary == null && !cursor.atLineEnd()) {
      cursor.skipWord();
    } else {
      real(what);
    }
  }

  /** Reads a {@code size_t} that tells how many things follow. */
  int count(String things) {
    return plausible(size("the number of " + things), things);
  }

  /** Reads the line of text that tells, before MSH 4, how many things a section has. */
  int countLine(String things) {
    cursor.skipSpace();
    int count = plausible(cursor.integer("the number of " + things), things);
    beginData();
    return count;
  }

  /** Refuses a count that is over the limit, or that the rest of the file cannot hold. */
  int plausible(long count, String things) {
    if (count >= 0 && count <= Math.min(Limits.ITEMS, cursor.remaining() / 2)) {
      return (int) count;
    }
    String claim = "the file claims " + count + " " + things;
    if (count < 0 || count > Limits.ITEMS) {
      throw error(claim + ", outside the limits of 0 and " + Limits.ITEMS, Cursor.DAMAGED);
    }
    throw error(claim + ", but only " + cursor.remaining() + " bytes follow", Cursor.TRUNCATED);
  }

  /** In text, moves on to the next value, whether or not it is on this line. */
  void allowBreak() {
    if (binary == null) {
      cursor.skipSpace();
    }
  }

  /** In text, checks that the line is used up, and moves to the next. */
  void endLine() {
    if (binary == null && !cursor.atLineEnd()) {
      throw error(
          "the line has too many values: " + Cursor.quote(cursor.restOfLine()), Cursor.DAMAGED);
    }
    allowBreak();
  }

  int position() {
    return cursor.position();
  }

  /** Returns the file and the line of a position, or its byte in a binary file. */
  String place(int position) {
    return binary == null ? source.place(position) : source.file() + ", byte " + position;
  }

  InputException error(String problem, String cure) {
    return new InputException(place(position()), problem, cure);
  }

  /** Moves past some bytes, and returns where they start. */
  private int take(int length, String what) {
    if (cursor.remaining() < length) {
      throw error("the file ends where " + what + " should be", Cursor.TRUNCATED);
    }
    int at = cursor.position();
    cursor.seek(at + length);
    return at;
  }
}
