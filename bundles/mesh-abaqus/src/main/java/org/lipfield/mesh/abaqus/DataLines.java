package org.lipfield.mesh.abaqus;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.lipfield.api.InputException;
import org.lipfield.lib.meshreading.Cursor;

/**
 * Reads the fields of a block's data lines. In each method, {@code what} names one for an error.
 */
final class DataLines {
  /** A node in whole numbers, followed by a normal along an axis. */
  private static final Pattern WITH_NORMAL =
      Pattern.compile("(?:-?[0-9]++, *+){4}(?:-?1, *0, *0|0, *-?1, *0|0, *0, *-?1),?");

  private final Iterator<Span> spans;
  private Span span;
  private Cursor cursor;

  /** Starts at the end of the keyword line, which is where the first span starts. */
  DataLines(Span first, List<Span> further) {
    spans = further.iterator();
    span = first;
    cursor = new Cursor(first.source(), ',');
    cursor.seek(first.from());
  }

  /** Moves to the next line that is neither blank nor a comment, and tells whether there is one. */
  boolean nextLine() {
    cursor.skipLine();
    while (true) {
      if (!cursor.skipSpace() || cursor.position() >= span.to()) {
        if (!spans.hasNext()) {
          return false;
        }
        span = spans.next();
        cursor = new Cursor(span.source(), ',');
        cursor.seek(span.from());
      } else if (cursor.peek(0) == '*') {
        cursor.skipLine();
      } else {
        return true;
      }
    }
  }

  /** Skips empty fields, and tells whether the line has another. */
  boolean hasField() {
    while (!cursor.atLineEnd() && cursor.peek(0) == ',') {
      cursor.skip(',');
    }
    return !cursor.atLineEnd();
  }

  /** Tells whether the line, which is used up, ends in a comma and so may go on. */
  boolean endsWithComma() {
    int back = 1;
    while (cursor.peek(-back) == ' ' || cursor.peek(-back) == '\t') {
      back++;
    }
    return cursor.peek(-back) == ',';
  }

  /**
   * Tells whether the next field, which {@link #hasField} has found, is a number and no name. Some
   * programs write labels such as 1.0 and -1.
   */
  boolean atLabel() {
    int first = cursor.peek(0) == '-' ? 1 : 0;
    int length = first;
    while (isDigit(cursor.peek(length))) {
      length++;
    }
    if (length > first && cursor.peek(length) == '.') {
      do {
        length++;
      } while (cursor.peek(length) == '0');
    }
    byte after = cursor.peek(length);
    return length > first && (after == ',' || (after >= 0 && after <= ' '));
  }

  long label(String what) {
    refuseParameter();
    long label = cursor.integer(what);
    cursor.skip(',');
    return label;
  }

  /** Reads a name, without its quotes. */
  String name() {
    refuseParameter();
    int from = cursor.position();
    boolean quoted = false;
    while (!cursor.atLineEnd() && (quoted || cursor.peek(0) != ',')) {
      quoted ^= cursor.peek(0) == '"';
      cursor.seek(cursor.position() + 1);
    }
    String name = cursor.textFrom(from).replace("\"", "");
    cursor.skip(',');
    return name;
  }

  /**
   * Fills an array from the line, with 0 for a field that is empty or missing. Returns the count.
   */
  int reals(double[] values, String what) {
    Arrays.fill(values, 0);
    int count = 0;
    for (; count < values.length && !cursor.atLineEnd(); count++) {
      if (!cursor.skip(',')) {
        refuseParameter();
        values[count] = cursor.real(what);
        cursor.skip(',');
      }
    }
    return count;
  }

  /**
   * Refuses a line of coordinates that was written with decimal commas, which would read as other
   * numbers. Such a line has no point. It has commas between digits, and either too many fields or
   * fields that are set apart in another way.
   */
  void refuseDecimalCommas(int mostFields) {
    int tight = 0;
    int loose = 0;
    boolean apart = false;
    for (int at = 1; cursor.peek(at) != '\n' && cursor.peek(at) != '\r'; at++) {
      byte b = cursor.peek(at);
      if (b == '.') {
        return;
      } else if (b == ',' && isDigit(cursor.peek(at - 1)) && isDigit(cursor.peek(at + 1))) {
        tight++;
      } else if (b == ',' || b == ';' || b <= ' ') {
        apart = true;
      } else if (apart) {
        loose++;
        apart = false;
      }
    }
    if (tight > 0 && ((loose >= 2 && tight <= loose + 1) || tight + loose >= mostFields)) {
      int from = cursor.position();
      String line = cursor.restOfLine();
      if (!WITH_NORMAL.matcher(line).matches()) {
        throw cursor.decimalComma(line);
      }
      cursor.seek(from);
    }
  }

  private void refuseParameter() {
    if (!cursor.atLineEnd() && cursor.peek(0) == '<') {
      int from = cursor.skipWord();
      throw cursor.error(
          Cursor.quote(cursor.textFrom(from)) + " refers to a *Parameter, which is not supported",
          "Write its value in its place, as Abaqus does in the .pes file of a job");
    }
  }

  /** Returns the position among all the files. */
  int position() {
    return span.base() + cursor.position();
  }

  InputException error(String problem, String cure) {
    return cursor.error(problem, cure);
  }

  private static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }
}
