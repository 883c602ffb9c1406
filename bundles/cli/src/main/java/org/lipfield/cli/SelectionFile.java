package org.lipfield.cli;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lipfield.api.InputException;
import org.lipfield.api.Services;
import org.lipfield.lib.text.TextFile;

/**
 * The file in a plugins folder that chooses providers. It may be saved in any way that a case may.
 */
final class SelectionFile {
  static final String NAME = Services.SELECTION + ".cfg";

  /** <code>${key}</code> or <code>${env:NAME}</code>, and after <code>:-</code> any default. */
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{(env:)?([^}:]+)(?::-([^}]*))?}");

  private SelectionFile() {}

  /** Returns the name given for each role, without any quotes. */
  static Map<String, Object> read(Path file) {
    Properties lines = new Properties();
    try {
      lines.load(new StringReader(TextFile.read(file)));
    } catch (IOException | IllegalArgumentException malformed) {
      throw new InputException(
          file.toString(), "it has a stray backslash", "Write each line as role = name");
    }
    Map<String, Object> choices = new TreeMap<>();
    for (String role : lines.stringPropertyNames()) {
      choices.put(
          role, expanded(lines.getProperty(role), lines).strip().replaceFirst("^\"(.*)\"$", "$1"));
    }
    return choices;
  }

  /** Replaces each variable, as FileInstall does in any other such file. */
  private static String expanded(String value, Properties lines) {
    return VARIABLE
        .matcher(value)
        .replaceAll(
            variable -> {
              String name = variable.group(2);
              String found =
                  variable.group(1) != null
                      ? System.getenv(name)
                      : lines.getProperty(name, System.getProperty(name));
              String fallback = Objects.requireNonNullElse(variable.group(3), "");
              return Matcher.quoteReplacement(Objects.requireNonNullElse(found, fallback));
            });
  }
}
