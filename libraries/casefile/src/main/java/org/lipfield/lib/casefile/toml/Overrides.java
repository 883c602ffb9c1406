package org.lipfield.lib.casefile.toml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lipfield.api.InputException;
import org.lipfield.lib.text.Spelling;

/**
 * Applies {@code KEY=VALUE} to a case. A key is a dotted path, in which one of an array of tables
 * is picked by its position, as in {@code boundary[2].uy}, or by its name, as in {@code
 * boundary.top.uy}. A value is TOML, or else text; an empty one removes the key.
 */
final class Overrides {
  /** Starts the place of each value that an override gives. */
  static final String FLAG = "--set ";

  private static final Pattern PART =
      Pattern.compile("\\G(?:^|\\.)(?:\"([^\"]*)\"|([^.\\[\"=]+))(?:\\[(\\d{1,6})])?");

  /** Numbers such as .5 and 2., which TOML refuses and a command line should not. */
  private static final Pattern LOOSE_NUMBER =
      Pattern.compile("[-+]?(\\d+\\.|\\.\\d+)([eE][-+]?\\d+)?");

  private record Part(String key, OptionalInt position) {}

  private final String place;
  private final Deque<Part> path = new ArrayDeque<>();
  private final String text;

  private Overrides(String override) {
    place = FLAG + override;
    Matcher part = PART.matcher(override);
    int end = 0;
    while (part.find()) {
      path.add(
          new Part(
              part.group(1) == null ? part.group(2).strip() : part.group(1),
              part.group(3) == null
                  ? OptionalInt.empty()
                  : OptionalInt.of(Integer.parseInt(part.group(3)))));
      end = part.end();
    }
    if (path.size() < 2
        || !override.startsWith("=", end)
        || path.getLast().position().isPresent()) {
      throw new InputException(
          place,
          "this is not TABLE.KEY=VALUE",
          "Write it as material.length=0.1, boundary.top.uy=2 or loading.to=[1,2]");
    }
    text = override.substring(end + 1).strip();
  }

  static void apply(Table top, String override) {
    new Overrides(override).applyTo(top);
  }

  private void applyTo(Table top) {
    Table table = top;
    while (path.size() > 1) {
      table = enter(table, path.remove());
    }
    String key = path.remove().key();
    if (!text.isEmpty()) {
      table.put(key, value(key), place);
    } else if (table.has(key)) {
      table.remove(key);
    } else {
      throw new InputException(
          place, "there is no " + key + " to remove", Spelling.suggest(key, table.keys()));
    }
  }

  private Object value(String key) {
    Optional<Object> value = TomlFile.value(key, text, place);
    if (value.isEmpty() && "[{\"'".indexOf(text.charAt(0)) >= 0) {
      throw new InputException(
          place, "the value is not valid TOML", "Close each bracket and quote");
    }
    return value.orElseGet(
        () -> LOOSE_NUMBER.matcher(text).matches() ? Double.valueOf(text) : text);
  }

  private Table enter(Table parent, Part part) {
    String key = part.key();
    if (part.position().isPresent()) {
      return byPosition(parent, key, part.position().getAsInt());
    } else if (parent.hasArray(key)) {
      return byName(parent, key);
    } else if (!parent.has(key)) {
      parent.put(key, new Table("[" + key + "]", place), place);
    }
    if (parent.find(key) instanceof Table table) {
      return table;
    }
    throw new InputException(place, key + " is not a table", "End the key at " + key);
  }

  /** The position after the last adds a table. */
  private Table byPosition(Table parent, String key, int position) {
    List<Table> tables = new ArrayList<>(tables(parent, key));
    if (position < 1 || position > tables.size() + 1) {
      throw new InputException(
          place,
          "there is no " + key + " number " + position + " among the case's " + tables.size(),
          "Count from 1; " + key + "[" + (tables.size() + 1) + "] adds one");
    } else if (position > tables.size()) {
      tables.add(new Table("[[" + key + "]]", place));
      parent.put(key, tables, parent.has(key) ? parent.place(key) : place);
    }
    return tables.get(position - 1);
  }

  private Table byName(Table parent, String key) {
    List<Table> tables = tables(parent, key);
    List<String> names =
        tables.stream()
            .map(table -> Objects.toString(table.find(table.has("name") ? "name" : "on"), ""))
            .toList();
    String name = path.size() > 1 ? path.remove().key() : "";
    int count = Collections.frequency(names, name);
    if (count == 1 && !name.isEmpty()) {
      return tables.get(names.indexOf(name));
    } else if (count == 0 && name.matches("\\d{1,6}")) {
      return byPosition(parent, key, Integer.parseInt(name));
    } else if (count == 0 && !name.isEmpty() && !names.contains("")) {
      throw new InputException(
          place, "no " + key + " is named \"" + name + "\"", Spelling.suggest(name, names));
    }
    throw new InputException(
        place,
        "this does not tell which " + key + " is meant",
        "Give its position, as in " + key + "[1]");
  }

  private List<Table> tables(Table parent, String key) {
    if (parent.has(key)
        && !(parent.find(key) instanceof List<?> items
            && items.stream().allMatch(Table.class::isInstance))) {
      throw new InputException(
          place, key + " is not an array of tables", "Name it with no position");
    }
    return parent.tables(key);
  }
}
