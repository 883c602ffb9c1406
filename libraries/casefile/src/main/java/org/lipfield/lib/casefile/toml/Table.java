package org.lipfield.lib.casefile.toml;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.InputException;
import org.lipfield.lib.text.Spelling;

/**
 * A TOML table, read key by key. Each reader refuses a wrong value with an {@link InputException}
 * at its place, and writes any default into the table, which thus ends as the resolved settings.
 *
 * <p>A value is a {@code String}, {@code Long}, {@code Double}, {@code Boolean}, {@code List},
 * {@code Table} or date.
 */
public final class Table {
  private record Entry(Object value, String place) {}

  private final String title;
  private final String place;
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  Table(String title, String place) {
    this.title = title;
    this.place = place;
  }

  /** Returns the keys, in the order given. */
  public List<String> keys() {
    return List.copyOf(entries.keySet());
  }

  /** Tells whether a key has a value. */
  public boolean has(String key) {
    return entries.containsKey(key);
  }

  /** Tells whether a key's value is an array. */
  public boolean hasArray(String key) {
    return find(key) instanceof List;
  }

  /** Tells whether a key's value came from an override, not from the file. */
  public boolean isOverridden(String key) {
    return has(key) && place(key).startsWith(Overrides.FLAG);
  }

  /** Returns where a key was given, or else where the table starts. */
  public String place(String key) {
    Entry entry = entries.get(key);
    return entry == null ? place : entry.place();
  }

  /** Returns where each key that it has by now was given. */
  public Places places() {
    Map<String, String> byKey = new LinkedHashMap<>();
    entries.forEach((key, entry) -> byKey.put(key, entry.place()));
    return new Places(place, Collections.unmodifiableMap(byKey));
  }

  /** Returns the refusal of a key, or of the table if it lacks the key. */
  public InputException refusal(String key, String problem, String cure) {
    return new InputException(place(key), problem, cure);
  }

  /** Refuses any key but these. */
  public void allow(List<String> known) {
    allow(known, Map.of());
  }

  /**
   * Refuses any key but these.
   *
   * @param cures for keys that other programs have, in lower case. The nearest spelling would
   *     mislead: it offers the displacement uy for the force fy
   */
  public void allow(List<String> known, Map<String, String> cures) {
    for (String key : entries.keySet()) {
      if (!known.contains(key)) {
        String cure =
            cures.getOrDefault(key.toLowerCase(Locale.ROOT), Spelling.suggest(key, known));
        throw refusal(key, "unknown key \"" + key + "\" in " + title, cure);
      }
    }
  }

  /** Refuses a table that lacks a key, and shows how to write it. */
  public Table require(String key, String example) {
    if (!has(key)) {
      throw refusal(key, title + " has no " + key, "Add it, as in " + key + " = " + example);
    }
    return this;
  }

  /** Gives a key a value, unless it has one. */
  public Table byDefault(String key, Object value) {
    entries.putIfAbsent(key, new Entry(value, place));
    return this;
  }

  /** Takes a key out. */
  public void remove(String key) {
    entries.remove(key);
  }

  /** Returns the value of a key that is there. */
  public Value get(String key) {
    return new Value(key, Objects.requireNonNull(find(key), key), place(key));
  }

  /** Returns the table under a key, which is empty if it was not given. */
  public Table table(String key) {
    if (byDefault(key, new Table("[" + key + "]", place)).find(key) instanceof Table table) {
      return table;
    }
    throw refusal(key, key + " must be one table", "Start it with the line [" + key + "]");
  }

  /** Returns the array of tables under a key, which is empty if it was not given. */
  public List<Table> tables(String key) {
    if (!has(key)) {
      return List.of();
    } else if (find(key) instanceof List<?> items
        && items.stream().allMatch(Table.class::isInstance)) {
      return items.stream().map(Table.class::cast).toList();
    }
    throw refusal(
        key, key + " must be an array of tables", "Start each with the line [[" + key + "]]");
  }

  /** Returns an immutable copy made of maps, lists, text, numbers and flags. */
  public Map<String, Object> toMap() {
    Map<String, Object> copy = new LinkedHashMap<>();
    entries.forEach((key, entry) -> copy.put(key, plain(entry.value())));
    return Collections.unmodifiableMap(copy);
  }

  @Nullable Object find(String key) {
    Entry entry = entries.get(key);
    return entry == null ? null : entry.value();
  }

  void put(String key, Object value, String from) {
    entries.put(key, new Entry(value, from));
  }

  private static Object plain(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(Table::plain).toList();
    }
    return value instanceof Table table ? table.toMap() : value;
  }
}
