package org.lipfield.lib.casefile.toml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.lipfield.api.InputException;
import org.lipfield.lib.text.TextFile;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads a TOML file into {@link Table}s. */
public final class TomlFile {
  private static final int MOST_CHARACTERS = 1 << 20;

  /** The heap that the parser needs for each comma, bracket or key, and the value that follows. */
  private static final long BYTES_PER_VALUE = 700;

  private TomlFile() {}

  /**
   * Returns the top table of a file, after its overrides.
   *
   * @param overrides settings of the form {@code KEY=VALUE}
   * @throws InputException if the file cannot be read, or it or an override is not TOML
   */
  public static Table read(Path file, List<String> overrides) {
    String text = TextFile.read(file);
    if (text.startsWith("$MeshFormat") || text.startsWith("*") || text.length() > MOST_CHARACTERS) {
      throw new InputException(
          file.toString(),
          "this is a mesh, or is longer than the million characters that a case file may have",
          "Name the .toml file of the case");
    }
    requireHeap(file, text);
    TomlParseResult parsed = parse(text);
    if (parsed.hasErrors()) {
      throw SyntaxErrors.explain(file, text, parsed.errors().get(0));
    }
    Table top = table(parsed, "the case file", file.toString(), at -> file + ":" + at.line());
    overrides.forEach(override -> Overrides.apply(top, override));
    return top;
  }

  /** Returns what a text stands for as the value of a key, if it is TOML. */
  static Optional<Object> value(String key, String text, String place) {
    TomlParseResult parsed = parse("value = " + text);
    if (parsed.hasErrors() || parsed.size() != 1) {
      return Optional.empty();
    }
    Object value = Objects.requireNonNull(parsed.get("value"));
    return Optional.of(converted(value, "[" + key + "]", place, at -> place));
  }

  private static void requireHeap(Path file, String text) {
    long values = text.chars().filter(c -> c == ',' || c == '[' || c == '=').count();
    long heap = Runtime.getRuntime().maxMemory();
    if (values * BYTES_PER_VALUE > heap) {
      throw new InputException(
          file.toString(),
          "its " + values + " values do not fit a heap of " + (heap >> 20) + " MB",
          "Shorten its arrays, or raise the heap, as in JAVA_OPTS=-Xmx1g");
    }
  }

  private static TomlParseResult parse(String text) {
    return Toml.parse(text, TomlParseOptions.sourceless());
  }

  private static Table table(
      TomlTable parsed, String title, String place, Function<TomlPosition, String> places) {
    Table table = new Table(title, place);
    for (Map.Entry<String, Object> entry : parsed.entrySet()) {
      String key = entry.getKey();
      String at = places.apply(Objects.requireNonNull(parsed.inputPositionOf(List.of(key))));
      table.put(key, converted(entry.getValue(), "[" + key + "]", at, places), at);
    }
    return table;
  }

  private static Object converted(
      Object value, String title, String place, Function<TomlPosition, String> places) {
    if (value instanceof TomlArray array) {
      List<Object> items = new ArrayList<>();
      for (int k = 0; k < array.size(); k++) {
        TomlPosition position = array.inputPositionOf(k);
        String at = position == null ? place : places.apply(position);
        items.add(converted(array.get(k), "[" + title + "]", at, places));
      }
      return items;
    }
    return value instanceof TomlTable table ? table(table, title, place, places) : value;
  }
}
