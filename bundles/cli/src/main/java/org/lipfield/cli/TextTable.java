package org.lipfield.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lipfield.lib.text.Numbers;

/** Rows of text, printed in aligned columns. */
final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();

  /** Adds a row, which may be shorter than the others. */
  TextTable row(Object... cells) {
    List<String> row = new ArrayList<>();
    for (Object cell : cells) {
      row.add(
          Terminal.harmless(
              cell instanceof Double number ? Numbers.brief(number) : cell.toString()));
    }
    rows.add(row);
    return this;
  }

  void print(Terminal terminal) {
    Map<Integer, Integer> widths = new HashMap<>();
    for (List<String> row : rows) {
      for (int column = 0; column < row.size() - 1; column++) {
        widths.put(column, Math.max(widths.getOrDefault(column, 0), row.get(column).length()));
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        int padding = widths.getOrDefault(column, 0) - cell.length();
        line.append(cell).append(" ".repeat(Math.max(0, padding) + 2));
      }
      terminal.result(line.toString().stripTrailing());
    }
  }
}
