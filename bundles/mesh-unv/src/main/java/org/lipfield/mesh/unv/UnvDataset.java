package org.lipfield.mesh.unv;

import java.util.ArrayList;
import java.util.List;
import org.lipfield.api.InputException;
import org.lipfield.lib.meshreading.Cursor;
import org.lipfield.lib.meshreading.Limits;
import org.lipfield.lib.meshreading.Source;

/** One numbered dataset of a universal file, which stands between two lines of "-1". */
final class UnvDataset {
  private final Cursor cursor;
  private final long number;
  private final int start;
  private final int end;

  /** Finds the dataset at the cursor, and moves past it. */
  private UnvDataset(Cursor cursor) {
    this.cursor = cursor;
    if (!skipDelimiter()) {
      throw cursor.error(
          "expected the -1 that starts a dataset, but found " + Cursor.quote(cursor.restOfLine()),
          Cursor.DAMAGED);
    }
    cursor.skipSpace();
    // A binary dataset has a letter after its number, and holds no mesh.
    String word = cursor.textFrom(cursor.skipWord());
    if (!word.matches("[0-9]{1,9}b?")) {
      throw word.isEmpty()
          ? cursor.error("the file ends where a dataset should start", Cursor.TRUNCATED)
          : cursor.error(Cursor.quote(word) + " is not the number of a dataset", Cursor.DAMAGED);
    }
    number = word.endsWith("b") ? 0 : Long.parseLong(word);
    cursor.skipLine();
    start = cursor.position();
    end = findEnd();
  }

  /** Returns the datasets of a file. They share one cursor. */
  static List<UnvDataset> all(Source source) {
    Cursor cursor = new Cursor(source, ' ');
    List<UnvDataset> datasets = new ArrayList<>();
    while (cursor.skipSpace()) {
      if (datasets.size() == Limits.GROUPS) {
        throw Limits.exceeded(source.place(cursor.position()), Limits.GROUPS, "datasets");
      }
      datasets.add(new UnvDataset(cursor));
    }
    return datasets;
  }

  long number() {
    return number;
  }

  /** Moves to the first record, and returns the cursor. */
  Cursor open() {
    cursor.seek(start);
    return cursor;
  }

  /** Moves to the next word, and tells whether it is still in the dataset. */
  boolean hasMore() {
    return cursor.skipSpace() && cursor.position() < end;
  }

  /** Moves to the next word, which must be in the dataset; {@code what} names it in an error. */
  Cursor next(String what) {
    if (!hasMore()) {
      throw cursor.error(
          "dataset " + number + " ends where " + what + " should be", Cursor.DAMAGED);
    }
    return cursor;
  }

  /** Reads an integer, on this line or a later one. */
  long integer(String what) {
    return next(what).integer(what);
  }

  /** Reads a number, on this line or a later one. */
  double real(String what) {
    int from = next(what).position();
    try {
      return cursor.real(what);
    } catch (InputException refusal) {
      String word = cursor.textFrom(from);
      throw word.matches("[-+]?[0-9]*+,[0-9]++[dD][-+0-9]++") ? cursor.decimalComma(word) : refusal;
    }
  }

  /** Checks that nothing more is on the line. */
  void endRecord() {
    if (!cursor.atLineEnd()) {
      throw cursor.error(
          "the line should end before " + Cursor.quote(cursor.restOfLine()), Cursor.DAMAGED);
    }
  }

  /** Reads the name on the next line. If that is blank, what follows it is a record of numbers. */
  String name() {
    cursor.skipLine();
    cursor.seek(cursor.position() + (cursor.peek(0) == '\r' && cursor.peek(1) == '\n' ? 2 : 1));
    boolean blank = cursor.atLineEnd();
    if (!hasMore()) {
      return "";
    }
    int from = cursor.position();
    String line = cursor.restOfLine();
    if (blank && line.matches("[-+.,0-9]++[-+.,0-9DEde]*+\\s[-+.,0-9DEde\\s]++")) {
      cursor.seek(from);
      return "";
    }
    return line;
  }

  /**
   * A value of -1 may stand alone on a line too, so the end is one that another dataset follows.
   */
  private int findEnd() {
    while (cursor.skipSpace()) {
      int line = cursor.position();
      if (skipDelimiter()) {
        int after = cursor.position();
        if (!cursor.skipSpace() || startsDataset()) {
          cursor.seek(after);
          return line;
        }
        cursor.seek(after);
      }
      cursor.skipLine();
    }
    throw cursor.error("the file ends inside dataset " + number, Cursor.TRUNCATED);
  }

  private boolean startsDataset() {
    return skipDelimiter() && cursor.skipSpace() && cursor.peek(0) != '-';
  }

  private boolean skipDelimiter() {
    int from = cursor.position();
    if (cursor.peek(0) == '-' && cursor.peek(1) == '1') {
      cursor.seek(from + 2);
      if (cursor.atLineEnd()) {
        return true;
      }
      cursor.seek(from);
    }
    return false;
  }
}
