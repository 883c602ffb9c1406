package org.lipfield.lib.text;

import org.lipfield.api.simulation.History;

/**
 * Tables as comma-separated values (RFC 4180, with line feeds), the same in every locale.
 *
 * <p>A number reads back as the same double. A name that a spreadsheet would run as a formula gets
 * a leading apostrophe.
 */
public final class Csv {
  private static final String FORMULA_STARTS = "=+-@";
  private static final String SEPARATORS = ",;\"\t\r\n";

  private Csv() {}

  /** Returns a line of names, and then a line for each row. */
  public static String of(History table) {
    StringBuilder text = new StringBuilder();
    for (String column : table.columns()) {
      text.append(text.isEmpty() ? "" : ",").append(name(column));
    }
    text.append('\n');
    for (int row = 0; row < table.size(); row++) {
      text.append(line(table.row(row)));
    }
    return text.toString();
  }

  /** Returns one row, with its line feed. */
  public static String line(double[] row) {
    StringBuilder text = new StringBuilder();
    for (double value : row) {
      text.append(text.isEmpty() ? "" : ",").append(Numbers.exact(value));
    }
    return text.append('\n').toString();
  }

  private static String name(String name) {
    String visible = name.stripLeading();
    boolean formula = !visible.isEmpty() && FORMULA_STARTS.indexOf(visible.charAt(0)) >= 0;
    String text = formula ? "'" + name : name;
    boolean splits = text.chars().anyMatch(c -> SEPARATORS.indexOf(c) >= 0);
    return splits ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
