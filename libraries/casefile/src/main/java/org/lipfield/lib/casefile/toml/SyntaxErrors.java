package org.lipfield.lib.casefile.toml;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lipfield.api.InputException;
import org.tomlj.TomlParseError;

/** Finds the cure for the ways in which people most often miswrite TOML. */
final class SyntaxErrors {
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("\\s*([-+]?\\d++(?:\\.\\d{3})*+,\\d++(?:[eE][-+]?\\d++)?)\\s*");

  /** The characters on each side of an error that are searched. A pattern may take their square. */
  private static final int NEAR = 500;

  private record Slip(String pattern, String cure) {}

  /** What a faulty line may hold, most telling first. */
  private static final List<Slip> SLIPS =
      List.of(
          new Slip("[\\u2018\\u2019\\u201c\\u201d]", "Use straight quotes, as in \"name\""),
          new Slip("[\\u2212\\u2013]", "Write a minus sign as -"),
          new Slip(
              "[\\u00a0\\u2009\\u202f\\u200b\\ufeff]", "Retype the line: it has an unusual space"),
          new Slip("\"[^\"]*\\\\", "Write a path with /, or put it in single quotes"),
          new Slip(
              "[=\\[,\\s-]\\.\\d|\\d\\.(?!\\d)", "Put a digit on each side of a decimal point"),
          new Slip("\\d,0\\d", "Write a point in place of a decimal comma"),
          new Slip("=\\s*(True|False|TRUE|FALSE)", "Write true and false in lower case"),
          new Slip(
              "=\\s*[-+]?[\\d.]+\\s*[*/a-df-zA-DF-Z%]",
              "Write a plain number, with no unit or formula"),
          new Slip("=\\s*[\\p{L}][^\"']*$", "Put text in double quotes"),
          new Slip("^\\s*```", "Remove the Markdown fence around the case"),
          new Slip("^\\s*(//|;|%|!)", "Start a comment with #"));

  private SyntaxErrors() {}

  /** Returns the refusal of a file's first syntax error. */
  static InputException explain(Path file, String text, TomlParseError error) {
    int number = error.position().line();
    String place = file + ":" + number;
    String whole = text.lines().skip(number - 1L).findFirst().orElse("").replaceFirst("#.*", "");
    int column = Math.min(error.position().column(), whole.length());
    String line =
        whole.substring(Math.max(0, column - NEAR), Math.min(whole.length(), column + NEAR));
    for (int at = line.indexOf('='); at >= 0; at = line.indexOf('=', at + 1)) {
      Matcher comma = DECIMAL_COMMA.matcher(line).region(at + 1, line.length());
      if (comma.lookingAt()) {
        return decimalComma(place, comma.group(1));
      }
    }
    String message = Objects.toString(error.getMessage());
    String problem = Character.toLowerCase(message.charAt(0)) + message.substring(1);
    if (message.contains("previously defined")) {
      return new InputException(
          place, message, "Give each key once, and start a table that repeats as in [[boundary]]");
    }
    String cure =
        SLIPS.stream()
            .filter(slip -> Pattern.compile(slip.pattern()).matcher(line).find())
            .map(Slip::cure)
            .findFirst()
            .orElse("Write each line as [table], [[table]] or key = value, and close each bracket");
    return new InputException(place, "this is not valid TOML: " + problem, cure);
  }

  /** Tells whether a text is a number but for its comma. */
  static boolean hasDecimalComma(String text) {
    return DECIMAL_COMMA.matcher(text).matches();
  }

  static InputException decimalComma(String place, String number) {
    return new InputException(
        place,
        number + " has a decimal comma",
        "Write it with a point and no other separator, as in "
            + number.replace(".", "").replace(',', '.'));
  }
}
