package org.lipfield.cli;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.lipfield.api.InputException;
import org.lipfield.api.Services;
import org.lipfield.lib.text.TextFile;

/**
 * The file in a plugins folder that chooses providers. It may be saved in any way that a case may.
 */
final class SelectionFile {
  static final String NAME = Services.SELECTION + ".cfg";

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
      choices.put(role, lines.getProperty(role).strip().replaceFirst("^\"(.*)\"$", "$1"));
    }
    return choices;
  }
}
