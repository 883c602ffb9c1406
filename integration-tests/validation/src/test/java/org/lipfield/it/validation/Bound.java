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

  static Bound between(double least, double most) {
    return each(
        "from " + Numbers.brief(least) + " to " + Numbers.brief(most),
        value -> least <= value && value <= most);
  }

  static Bound atMost(double limit) {
    return each("at most " + Numbers.brief(limit), value -> value <= limit);
  }

  static Bound atLeast(double limit) {
    return each("at least " + Numbers.brief(limit), value -> value >= limit);
  }

  /**
   * The values tend to a limit at a rate: each is nearer than the one before, and their distance
   * goes as the size to at least some power.
   */
  static Bound converges(double limit, double order, double[] sizes) {
    return new Bound(
        "tends to " + Numbers.brief(limit) + " at order " + Numbers.brief(order) + " or more",
        values -> {
          double[] errors = Series.map(values, value -> Math.abs(value - limit));
          return Series.order(sizes, errors) >= order
              && IntStream.range(1, errors.length).allMatch(k -> errors[k] < errors[k - 1]);
        });
  }

  /** Each value lies within its own h/l of a limit: the error is first order at worst. */
  static Bound withinOneElement(double limit, double[] sizes) {
    return new Bound(
        "within h/l of " + Numbers.brief(limit),
        values ->
            IntStream.range(0, values.length)
                .allMatch(k -> Math.abs(values[k] - limit) <= sizes[k]));
  }

  private static Bound each(String text, DoublePredicate test) {
    return new Bound(text, values -> Arrays.stream(values).allMatch(test));
  }
}
