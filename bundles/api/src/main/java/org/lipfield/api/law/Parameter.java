package org.lipfield.api.law;

import java.math.BigDecimal;
import java.util.OptionalDouble;

/** A number that a law needs, with its range. Immutable: each setter returns a copy. */
public final class Parameter {
  private final String name;
  private final String description;
  private final OptionalDouble defaultValue;
  private final double least;
  private final double greatest;
  private final boolean open;

  private Parameter(
      String name,
      String description,
      OptionalDouble defaultValue,
      double least,
      double greatest,
      boolean open) {
    this.name = name;
    this.description = description;
    this.defaultValue = defaultValue;
    this.least = least;
    this.greatest = greatest;
    this.open = open;
  }

  /** Returns a required parameter that must be above 0. */
  public static Parameter positive(String name, String description) {
    return strictlyBetween(name, description, 0, Double.POSITIVE_INFINITY);
  }

  /** Returns a required parameter whose range includes its ends. */
  public static Parameter between(String name, String description, double least, double greatest) {
    return new Parameter(name, description, OptionalDouble.empty(), least, greatest, false);
  }

  /** Returns a required parameter whose range excludes its ends. */
  public static Parameter strictlyBetween(
      String name, String description, double least, double greatest) {
    return new Parameter(name, description, OptionalDouble.empty(), least, greatest, true);
  }

  /** Returns this parameter made optional. */
  public Parameter withDefault(double value) {
    return new Parameter(name, description, OptionalDouble.of(value), least, greatest, open);
  }

  /** Returns the key in a case file. */
  public String name() {
    return name;
  }

  /** Returns a few words for messages, such as "Young's modulus". */
  public String description() {
    return description;
  }

  /** Returns the value that stands in when none is given. */
  public OptionalDouble defaultValue() {
    return defaultValue;
  }

  void check(double value) {
    boolean inside = open ? value > least && value < greatest : value >= least && value <= greatest;
    if (!inside || !Double.isFinite(value)) {
      String range = (open ? "above " : "of at least ") + format(least);
      if (Double.isFinite(greatest)) {
        range += (open ? " and below " : " and at most ") + format(greatest);
      }
      throw new ParameterException(
          name,
          name + " = " + format(value) + " is out of range",
          "Give " + description + " a value " + range);
    }
  }

  private static String format(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}
