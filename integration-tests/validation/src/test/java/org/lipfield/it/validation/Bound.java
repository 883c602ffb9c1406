package org.lipfield.it.validation;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lipfield.lib.text.Numbers;

/** What a row of values must satisfy, in words and as a test. */
record Bound(String text, Predicate<double[]> holds) {
  /** A row that is shown and not judged. */
  static final Bound NONE = new Bound("", values -> true);

  /** Each value lies within some percent of its own reference, or of the only one. */
  static Bound within(double percent, double... references) {
    String listed =
        Arrays.stream(references).mapToObj(Findings::figure).collect(Collectors.joining(", "));
    return new Bound(
        "within " + Numbers.brief(percent) + "% of " + listed,
        values ->
            IntStream.range(0, values.length)
                .mapToDouble(k -> values[k] / references[references.length == 1 ? 0 : k])
                .allMatch(ratio -> Math.abs(ratio - 1) <= percent / 100));
  }

  static Bound exactly(double value) {
    return each(Numbers.brief(value), found -> found == value);
  }

  static Bound atMost(double limit) {
    return each("at most " + Numbers.brief(limit), value -> value <= limit);
  }

  static Bound atLeast(double limit) {
    return each("at least " + Numbers.brief(limit), value -> value >= limit);
  }

  /** Each value is nearer to the limit than the one before. */
  static Bound tendsTo(double limit) {
    return new Bound(
        "tends to " + Numbers.brief(limit),
        values ->
            IntStream.range(1, values.length)
                .allMatch(k -> Math.abs(values[k] - limit) < Math.abs(values[k - 1] - limit)));
  }

  private static Bound each(String text, DoublePredicate test) {
    return new Bound(text, values -> Arrays.stream(values).allMatch(test));
  }
}
