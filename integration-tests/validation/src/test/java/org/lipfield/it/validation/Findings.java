package org.lipfield.it.validation;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.function.Executable;
import org.lipfield.lib.text.Numbers;

/** A table of the manual, whose every row is also an assertion. */
final class Findings {
  private static final MathContext DIGITS = new MathContext(4);

  private final String name;
  private final int columns;
  private final StringBuilder table = new StringBuilder();
  private final List<Executable> assertions = new ArrayList<>();

  /** Starts the table that stands under a name in the manual, with a heading for each value. */
  Findings(String name, String... headings) {
    this.name = name;
    columns = headings.length;
    table.append("| | ").append(String.join(" | ", headings)).append(" | Required |\n");
    table.append("|---|").append("--:|".repeat(columns)).append("---|\n");
  }

  void row(String label, Bound bound, double... values) {
    assertEquals(columns, values.length, label);
    String figures =
        Arrays.stream(values).mapToObj(Findings::figure).collect(Collectors.joining(" | "));
    String row = "| " + label + " | " + figures + " | " + bound.text() + " |";
    table.append(row).append('\n');
    assertions.add(() -> assertTrue(bound.holds().test(values), row));
  }

  <T> void row(String label, Bound bound, List<T> subjects, ToDoubleFunction<T> measure) {
    row(label, bound, subjects.stream().mapToDouble(measure).toArray());
  }

  /** Adds a row that must {@linkplain Bound#converges converge}, and shows its order. */
  void converging(String label, double limit, double order, double[] sizes, double[] values) {
    Bound bound = Bound.converges(limit, order, sizes);
    double found = Series.order(sizes, Series.map(values, value -> Math.abs(value - limit)));
    String text = String.format(Locale.ROOT, "%s; it is %.2f", bound.text(), found);
    row(label, new Bound(text, bound.holds()), values);
  }

  /** Writes the table, misses included, and then asserts every row. */
  void publish() throws IOException {
    System.out.println(table);
    Manual.table(name, table.toString());
    assertAll(name, assertions);
  }

  /** Returns a count in full, and any other number to four digits and at most four decimals. */
  static String figure(double value) {
    if (value == Math.rint(value) || Double.isNaN(value)) {
      return Numbers.brief(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS);
    return String.format(
        Locale.ROOT, "%." + Math.max(0, Math.min(4, rounded.scale())) + "f", rounded);
  }
}
