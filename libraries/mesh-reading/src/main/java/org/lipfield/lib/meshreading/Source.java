package org.lipfield.lib.meshreading;

import java.nio.file.Path;
import java.util.List;
import org.lipfield.lib.text.Encoding;
import org.lipfield.lib.text.InputFile;

/** The bytes of a mesh file, with one byte for each ASCII character however it was saved. */
public record Source(Path file, byte[] bytes) {
  /**
   * Reads a file.
   *
   * @throws InputException if it cannot be read, or is too large
   */
  public static Source read(Path file) {
    return new Source(file, Encoding.narrow(InputFile.read(file, Limits.MEBIBYTES)));
  }

  /** Returns the lines at the start of a file, stripped, for telling its format. */
  public static List<String> lines(byte[] head) {
    byte[] bytes = Encoding.narrow(head);
    return Encoding.decode(bytes, 0, bytes.length).lines().map(String::strip).toList();
  }

  /** Returns the file and the line of a position. It counts the lines, so it is for errors only. */
  public String place(int position) {
    int line = 1;
    for (int at = 0; at < Math.min(position, bytes.length - 1); at++) {
      if (bytes[at] == '\n' || (bytes[at] == '\r' && bytes[at + 1] != '\n')) {
        line++;
      }
    }
    return file + ":" + line;
  }
}
