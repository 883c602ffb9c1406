package org.lipfield.mesh.abaqus;

import java.util.List;
import org.lipfield.api.InputException;

/**
 * A keyword line and its data lines, which may lie in several files.
 *
 * @param order the number of blocks before it
 */
record Block(int order, Keyword keyword, Span head, List<Span> spans) {
  /** Returns the keyword's name. */
  String name() {
    return keyword.name();
  }

  /** Returns the value of a parameter that the keyword must have. */
  String require(String parameter) {
    String value = keyword.get(parameter);
    if (value == null || value.isEmpty()) {
      throw error(
          "*" + name() + " lacks its " + parameter + " parameter",
          "Add " + parameter + "=... to the line");
    }
    return value;
  }

  /** Starts to read the data lines. */
  DataLines data() {
    return new DataLines(head, spans);
  }

  /** Returns the size of the block in bytes. */
  int size() {
    int size = head.to() - head.from();
    for (Span span : spans) {
      size += span.to() - span.from();
    }
    return size;
  }

  /** Returns the file and the line of the keyword. */
  String place() {
    return head.source().place(head.from());
  }

  InputException error(String problem, String cure) {
    return new InputException(place(), problem, cure);
  }
}
