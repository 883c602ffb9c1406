package org.lipfield.mesh.abaqus;

import java.util.ArrayList;
import java.util.List;
import org.lipfield.api.InputException;
import org.lipfield.lib.meshreading.Cursor;

/**
 * A keyword line and its data lines, which may lie in several files. A file may have millions, so a
 * block keeps only their places.
 */
final class Block {
  private final int order;
  private final String name;
  private final Span file;
  private final int from;
  private final int dataFrom;
  private int dataTo;

  /** The data lines that an include has parted from the keyword. */
  private List<Span> further = List.of();

  /**
   * Starts with no data.
   *
   * @param order the number of blocks before it
   * @param head where the keyword line starts in the file
   */
  Block(int order, String name, Span file, int head, int dataFrom) {
    this.order = order;
    this.name = name.intern();
    this.file = file;
    this.from = head;
    this.dataFrom = dataFrom;
    dataTo = dataFrom;
  }

  /** Adds data lines. */
  void extend(Span data) {
    if (further.isEmpty() && data.base() == file.base() && data.from() == dataTo) {
      dataTo = data.to();
    } else {
      further = further.isEmpty() ? new ArrayList<>() : further;
      further.add(data);
    }
  }

  int order() {
    return order;
  }

  /** Returns the keyword's name. */
  String name() {
    return name;
  }

  /** Returns the whole file that has the keyword. */
  Span file() {
    return file;
  }

  /** Parses the keyword line. */
  Keyword keyword() {
    Cursor cursor = new Cursor(file.source(), ',');
    cursor.seek(from);
    return Keyword.read(cursor);
  }

  /** Returns the value of a parameter that the keyword must have. */
  String require(String parameter) {
    String value = keyword().get(parameter);
    if (value == null || value.isEmpty()) {
      throw error(
          "*" + name + " lacks its " + parameter + " parameter",
          "Add " + parameter + "=... to the line");
    }
    return value;
  }

  /** Starts to read the data lines. */
  DataLines data() {
    return new DataLines(new Span(file.source(), file.base(), dataFrom, dataTo), further);
  }

  /** Returns the size of the block in bytes. */
  int size() {
    return dataTo - from + further.stream().mapToInt(span -> span.to() - span.from()).sum();
  }

  /** Returns the file and the line of the keyword. */
  String place() {
    return file.source().place(from);
  }

  InputException error(String problem, String cure) {
    return new InputException(place(), problem, cure);
  }
}
