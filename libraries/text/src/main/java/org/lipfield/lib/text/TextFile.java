package org.lipfield.lib.text;

import java.nio.file.Path;
import org.lipfield.api.InputException;

/** Reads a small text file, however an editor saved it. */
public final class TextFile {
  private static final int MOST_MEBIBYTES = 16;

  private TextFile() {}

  /**
   * Returns the text, with no byte-order mark and with every line ended by a line feed alone. The
   * file may be in UTF-8, UTF-16, Latin-1 or Windows-1252.
   *
   * @throws InputException if the file is missing, unreadable, a folder or over 16 MiB
   */
  public static String read(Path file) {
    byte[] bytes = Encoding.narrow(InputFile.read(file, MOST_MEBIBYTES));
    return Encoding.decode(bytes, 0, bytes.length).replace("\r\n", "\n").replace('\r', '\n');
  }
}
