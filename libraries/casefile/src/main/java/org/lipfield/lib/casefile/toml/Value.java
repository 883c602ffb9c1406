package org.lipfield.lib.casefile.toml;

import java.util.List;
import org.lipfield.api.InputException;
import org.lipfield.lib.text.Numbers;
import org.lipfield.lib.text.Spelling;

/** One value of a {@link Table}. Each reader refuses a value of another type, at its place. */
public final class Value {
  private final String key;
  private final Object value;
  private final String place;

  Value(String key, Object value, String place) {
    this.key = key;
    this.value = value;
    this.place = place;
  }

  /** Returns a finite number. */
  public double number() {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    } else if (value instanceof String text && SyntaxErrors.hasDecimalComma(text)) {
      throw SyntaxErrors.decimalComma(place, text);
    }
    throw mismatch(
        "a finite number",
        value instanceof String
            ? "Write a number, with no quotes or units"
            : "Write one such as 0.5");
  }

  /** Returns a number above 0. */
  public double positive() {
    if (number() <= 0) {
      throw outOfRange("above 0");
    }
    return number();
  }

  /** Returns a whole number in a range that includes its ends. */
  public int whole(int least, int greatest) {
    double number = number();
    if (number != Math.rint(number)) {
      throw mismatch("a whole number", "Round it");
    } else if (number < least || number > greatest) {
      throw outOfRange("from " + least + " to " + greatest);
    }
    return (int) number;
  }

  /** Returns true or false. */
  public boolean flag() {
    if (value instanceof Boolean flag) {
      return flag;
    }
    throw mismatch("true or false", "Write it in lower case, with no quotes");
  }

  /** Tells whether it is text, other than a number with a decimal comma. */
  public boolean isText() {
    return value instanceof String text && !SyntaxErrors.hasDecimalComma(text);
  }

  /** Returns text that is not blank. */
  public String text() {
    if (value instanceof String text && !text.isBlank()) {
      return text;
    }
    throw mismatch("text", "Write a name in double quotes");
  }

  /** Returns text, or the digits of a whole number. */
  public String name() {
    return value instanceof Long ? value.toString() : text();
  }

  /** Returns one of some names; {@code what} says in a refusal what they name. */
  public String oneOf(String what, List<String> known) {
    String name = text();
    if (!known.contains(name)) {
      throw refusal("unknown " + what + " \"" + name + "\"", Spelling.suggest(name, known));
    }
    return name;
  }

  /** Returns the items of an array that is not empty. Any other value is an array of one. */
  public List<Value> items() {
    if (!(value instanceof List<?> items)) {
      return List.of(this);
    } else if (items.isEmpty()) {
      throw refusal(key + " is empty", "Give it a value");
    }
    return items.stream().map(item -> new Value(key, item, place)).toList();
  }

  /** Returns two numbers; {@code form} shows them in a refusal, as in {@code [x, y]}. */
  public double[] pair(String form) {
    return numbers(2, form);
  }

  /** Returns two or three numbers; {@code form} shows them in a refusal. */
  public double[] numbers(int count, String form) {
    if (!(value instanceof List<?> items) || items.size() != count) {
      throw mismatch(
          count == 2 ? "two numbers" : "three numbers",
          "Write them as " + form + ", with no decimal comma");
    }
    return items().stream().mapToDouble(Value::number).toArray();
  }

  /** Returns an item for each axis; {@code letter} names them in a refusal, as in fx and fy. */
  public List<Value> vector(String letter, int dimension) {
    if (!(value instanceof List<?> items) || items.size() != dimension) {
      throw mismatch(
          dimension == 2 ? "two numbers" : "three numbers",
          "Write them as " + form(letter, dimension) + ", with no decimal comma");
    }
    return items();
  }

  /** Returns how a vector is written, as in {@code [fx, fy]}. */
  public static String form(String letter, int dimension) {
    return (dimension == 2 ? "[?x, ?y]" : "[?x, ?y, ?z]").replace("?", letter);
  }

  /** Returns a table; {@code form} shows one in a refusal. */
  public Table table(String form) {
    if (value instanceof Table table) {
      return table;
    }
    throw mismatch("a table", "Write it as " + form);
  }

  /** Returns a refusal at this value's place. */
  public InputException refusal(String problem, String cure) {
    return new InputException(place, problem, cure);
  }

  /** Returns the refusal of a value outside a range, such as "above 0". */
  public InputException outOfRange(String range) {
    return refusal(key + " = " + shown() + " is out of range", "Give it a value " + range);
  }

  private InputException mismatch(String expected, String cure) {
    return refusal(key + " must be " + expected + ", not " + shown(), cure);
  }

  private String shown() {
    if (value instanceof List<?> items) {
      return "an array of " + items.size();
    } else if (value instanceof Double number) {
      return Numbers.brief(number);
    } else if (value instanceof String) {
      return "\"" + value + "\"";
    }
    return value instanceof Table ? "a table" : value.toString();
  }
}
