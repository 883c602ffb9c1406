package org.lipfield.mesh.abaqus;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lipfield.lib.meshreading.Cursor;

/**
 * A keyword line. Blanks and letter case do not count in its names, which may be shortened.
 *
 * @param name the keyword as {@link #key} gives it, spelled out if it is one that we read
 * @param parameters the values as written, without their quotes, by the key of their name
 * @param quoted true if it has quotes, within which blanks count
 */
record Keyword(String name, Map<String, String> parameters, boolean quoted) {
  private static final List<String> SPELLED_OUT =
      List.of("ELEMENT", "ELSET", "INCLUDE", "INSTANCE", "ASSEMBLY", "SURFACE", "SYSTEM");
  private static final int SHORTEST = 4;
  private static final Set<String> FLAGS = Set.of("GENERATE", "INTERNAL", "UNSORTED");

  /**
   * Reads the keyword at whose star a cursor stands. A line that ends in a comma goes on, past any
   * comments, unless the comma is a stray one before the data.
   */
  static Keyword read(Cursor cursor) {
    StringBuilder text = new StringBuilder(cursor.restOfLine());
    while (text.charAt(text.length() - 1) == ',') {
      int end = cursor.position();
      while (cursor.skipSpace() && cursor.peek(0) == '*' && cursor.peek(1) == '*') {
        cursor.skipLine();
      }
      String next = cursor.restOfLine();
      if (next.startsWith("*") || !(next.contains("=") || FLAGS.contains(parse(next).name()))) {
        cursor.seek(end);
        break;
      }
      text.append(next);
    }
    return parse(text.substring(1));
  }

  /** Parses what follows the star. */
  static Keyword parse(String line) {
    List<String> fields = fields(line);
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String field : fields.subList(1, fields.size())) {
      int equals = field.indexOf('=');
      String name = key(equals < 0 ? field : field.substring(0, equals));
      if (!name.isEmpty()) {
        parameters.put(name, equals < 0 ? "" : field.substring(equals + 1).strip());
      }
    }
    String name = key(fields.get(0));
    for (String whole : SPELLED_OUT) {
      name = name.length() >= SHORTEST && whole.startsWith(name) ? whole : name;
    }
    return new Keyword(name, parameters, line.indexOf('"') >= 0);
  }

  /** Returns a word in the form in which Abaqus compares those that have no quotes. */
  static String key(String name) {
    return name.replace(" ", "").replace("\t", "").toUpperCase(Locale.ROOT);
  }

  /** Returns the value of a parameter, which is empty for a flag, or null if it is not given. */
  @Nullable String get(String parameter) {
    for (Map.Entry<String, String> given : parameters.entrySet()) {
      if (parameter.startsWith(given.getKey())) {
        return given.getValue();
      }
    }
    return null;
  }

  /** Returns the key of a parameter's value, or else a default. */
  String choice(String parameter, String otherwise) {
    String value = get(parameter);
    return value == null || value.isEmpty() ? otherwise : key(value);
  }

  /** Splits a line at the commas outside quotes, and drops the quotes. */
  private static List<String> fields(String line) {
    List<String> fields = new ArrayList<>();
    StringBuilder field = new StringBuilder();
    boolean quoted = false;
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (c == '"') {
        quoted = !quoted;
      } else if (c == ',' && !quoted) {
        fields.add(field.toString());
        field.setLength(0);
      } else {
        field.append(c);
      }
    }
    fields.add(field.toString());
    return fields;
  }
}
