package org.lipfield.api.law;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeSet;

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

  /**
   * Returns some values with the defaults of the others, in the order of their parameters.
   *
   * @throws ParameterException if one is unknown, missing or out of range
   */
  public static Map<String, Double> resolve(List<Parameter> parameters, Map<String, Double> given) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (Parameter parameter : parameters) {
      String name = parameter.name;
      Double value = given.get(name);
      if (value == null && parameter.defaultValue.isEmpty()) {
        throw new ParameterException(
            name, name + " is missing", "Give " + parameter.description + " as " + name);
      } else if (value != null) {
        parameter.check(value);
      }
      values.put(name, value == null ? parameter.defaultValue.getAsDouble() : value);
    }
    for (String name : new TreeSet<>(given.keySet())) {
      if (!values.containsKey(name)) {
        throw new ParameterException(
            name, "there is no parameter " + name, "Use one of " + values.keySet());
      }
    }
    return Collections.unmodifiableMap(values);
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
