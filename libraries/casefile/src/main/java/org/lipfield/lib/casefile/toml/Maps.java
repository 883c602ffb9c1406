package org.lipfield.lib.casefile.toml;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.InputException;

/**
 * Reads a case that was built in code into {@link Table}s. The place of a value is its path, as
 * {@code --set} writes it: {@code boundary[2].uy} is in the second boundary.
 */
public final class Maps {
  private static final String TOP = "the case";

  /** No case nests nearly so deep, so a map that does holds itself. */
  private static final int DEEPEST = 16;

  private Maps() {}

  /**
   * Returns a copy of a map as a table. Keys are sorted, since the order of many maps changes from
   * one run of Java to the next.
   *
   * @throws InputException if it holds what a case file could not
   */
  public static Table read(Map<?, ?> top) {
    return table(top, TOP, TOP, 0);
  }

  private static Table table(Map<?, ?> entries, String title, String place, int depth) {
    Map<String, @Nullable Object> sorted = new TreeMap<>();
    for (Map.Entry<?, ?> entry : entries.entrySet()) {
      if (!(entry.getKey() instanceof CharSequence key)) {
        throw new InputException(
            place, "the key " + entry.getKey() + " is not text", "Give each key as a String");
      }
      sorted.put(key.toString(), entry.getValue());
    }
    Table table = new Table(title, place);
    sorted.forEach(
        (key, value) -> {
          String at = depth == 0 ? key : place + "." + key;
          table.put(key, converted(value, "[" + key + "]", at, depth + 1), at);
        });
    return table;
  }

  private static Object converted(@Nullable Object value, String title, String place, int depth) {
    if (value == null) {
      throw new InputException(place, "the value is null", "Give one, or leave the key out");
    } else if (depth > DEEPEST) {
      throw new InputException(
          place, "the maps and lists nest too deeply", "Check that none holds itself");
    } else if (value instanceof Map<?, ?> entries) {
      return table(entries, title, place, depth);
    } else if (value instanceof List<?> items) {
      return converted(items.toArray(), title, place, depth);
    } else if (value.getClass().isArray()) {
      List<Object> items = new ArrayList<>();
      for (int k = 0; k < Array.getLength(value); k++) {
        String at = place + "[" + (k + 1) + "]";
        items.add(converted(Array.get(value, k), "[" + title + "]", at, depth + 1));
      }
      return items;
    }
    return scalar(value, place);
  }

  private static Object scalar(Object value, String place) {
    if (value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte) {
      return ((Number) value).longValue();
    } else if (value instanceof Float) {
      return Double.valueOf(value.toString()); // 0.1f means 0.1, not 0.10000000149.
    } else if (value instanceof Number number) {
      return number.doubleValue();
    } else if (value instanceof CharSequence) {
      return value.toString();
    } else if (value instanceof Boolean) {
      return value;
    }
    throw new InputException(
        place,
        "a case cannot hold a " + value.getClass().getName(),
        "Give a number, text, true or false, a List, an array or a Map");
  }
}
