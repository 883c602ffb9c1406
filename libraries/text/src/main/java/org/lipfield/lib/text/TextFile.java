package org.lipfield.lib.text;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.regex.Pattern;
import org.lipfield.api.InputException;

/** Reads a small text file, however an editor saved it. */
public final class TextFile {
  private static final int MOST_MEBIBYTES = 16;

  /** In Shift JIS and Big5 the second byte of a character may be a backslash. */
  private static final Pattern DOUBLE_BYTE = Pattern.compile("[^\\p{ASCII}\\p{L}]\\\\");

  private TextFile() {}

  /**
   * Returns the text, with no byte-order mark and with every line ended by a line feed alone. The
   * file may be in UTF-8, UTF-16, Latin-1 or Windows-1252.
   *
   * @throws InputException if the file is missing, unreadable, a folder or over 16 MiB, or if it
   *     has text in another code page, outside the comments that # starts
   */
  public static String read(Path file) {
    byte[] bytes = Encoding.narrow(InputFile.read(file, MOST_MEBIBYTES));
    String text = Encoding.decode(bytes, 0, bytes.length).replace("\r\n", "\n").replace('\r', '\n');
    if (!Encoding.isUtf8(bytes)) {
      Iterator<String> lines = text.lines().iterator();
      for (int number = 1; lines.hasNext(); number++) {
        String line = withoutComment(lines.next());
        if (Encoding.looksGarbled(line) || DOUBLE_BYTE.matcher(line).find()) {
          throw new InputException(
              file + ":" + number,
              "the file is not UTF-8, and this line is in a code page that cannot be told",
              "Save the file as UTF-8");
        }
      }
    }
    return text;
  }

  private static String withoutComment(String line) {
    char quote = 0;
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (quote == 0 && c == '#') {
        return line.substring(0, at);
      } else if (c == quote || (quote == 0 && (c == '"' || c == '\''))) {
        quote = c == quote ? 0 : c;
      }
    }
    return line;
  }
}
