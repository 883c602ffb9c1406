package org.lipfield.lib.meshreading;

import org.lipfield.api.InputException;
import org.lipfield.lib.text.Encoding;

/** A position in a mesh file, from which words and numbers are read. It never leaves the file. */
public final class Cursor {
  /** The cure for a file that ends too soon. */
  public static final String TRUNCATED = "The file is truncated: copy or export it again";

  /** The cure for a file that breaks the rules of its format. */
  public static final String DAMAGED = "Correct the file, or export the mesh again";

  private static final int MOST_QUOTED = 40;

  private final Source source;
  private final byte[] bytes;
  private final byte separator;
  private int position;

  /**
   * Starts at the beginning of a file.
   *
   * @param separator what ends a word, as blanks and line ends do
   */
  public Cursor(Source source, char separator) {
    this.source = source;
    this.bytes = source.bytes();
    this.separator = (byte) separator;
  }

  /** Returns the offset of the next byte. */
  public int position() {
    return position;
  }

  /** Moves to an offset. */
  public void seek(int offset) {
    position = offset;
  }

  /** Returns the number of bytes left. */
  public int remaining() {
    return bytes.length - position;
  }

  /** Returns the byte at a distance from the position, or a line feed beyond the end. */
  public byte peek(int ahead) {
    return ahead < remaining() ? bytes[position + ahead] : (byte) '\n';
  }

  /** Skips blanks, and tells whether the line ends there. */
  public boolean atLineEnd() {
    while (position < bytes.length && isSpace(bytes[position]) && !isLineEnd(bytes[position])) {
      position++;
    }
    return isLineEnd(peek(0));
  }

  /** Skips blanks and line ends, and tells whether anything follows. */
  public boolean skipSpace() {
    while (position < bytes.length && isSpace(bytes[position])) {
      position++;
    }
    return position < bytes.length;
  }

  /** Skips blanks and then a character, if that is what follows. */
  public boolean skip(char expected) {
    boolean found = !atLineEnd() && bytes[position] == expected;
    position += found ? 1 : 0;
    return found;
  }

  /** Moves to the end of the line. */
  public void skipLine() {
    while (position < bytes.length && !isLineEnd(bytes[position])) {
      position++;
    }
  }

  /** Reads to the end of the line, and returns the text with no blanks round it. */
  public String restOfLine() {
    int from = position;
    skipLine();
    return textFrom(from);
  }

  /** Returns the text from an earlier offset up to here, with no blanks round it. */
  public String textFrom(int offset) {
    return Encoding.decode(bytes, offset, position).trim();
  }

  /** Reads an integer on this line; {@code what} names it in an error. */
  public long integer(String what) {
    int from = skipWord();
    long value = Decimals.whole(bytes, from, position);
    if (value == Decimals.NOT_AN_INTEGER) {
      throw expected(what, from);
    }
    return value;
  }

  /** Reads a finite number on this line; {@code what} names it in an error. */
  public double real(String what) {
    int from = skipWord();
    double value = Decimals.real(bytes, from, position);
    if (!Double.isFinite(value)) {
      throw expected(what, from);
    }
    return value;
  }

  /** Returns an error at this line. */
  public InputException error(String problem, String cure) {
    return new InputException(source.place(position), problem, cure);
  }

  /** Returns the error for some text at this line that holds a decimal comma. */
  public InputException decimalComma(String text) {
    return error(
        quote(text) + " has a decimal comma",
        "Write numbers with a decimal point, or export the mesh in the C or an English locale");
  }

  /** Returns text from a file in quotes, cut short and with no control characters. */
  public static String quote(String text) {
    String shown = text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
  }

  /** Moves past the next word on this line, and returns where it starts. */
  public int skipWord() {
    int at = atLineEnd() ? position : wordEnd();
    int from = position;
    position = at;
    return from;
  }

  private int wordEnd() {
    int at = position;
    while (at < bytes.length && !isSpace(bytes[at]) && bytes[at] != separator) {
      at++;
    }
    return at;
  }

  private InputException expected(String what, int from) {
    String found = textFrom(from);
    if (found.matches("[-+]?[0-9]*+,[0-9]*+([eE][-+]?[0-9]++)?")) {
      return decimalComma(found);
    }
    if (!found.isEmpty()) {
      return error("expected " + what + ", but found " + quote(found), DAMAGED);
    }
    return skipSpace()
        ? new InputException(source.place(from), "the line lacks " + what, DAMAGED)
        : error("the file ends where " + what + " should be", TRUNCATED);
  }

  /** Ctrl-Z counts as a blank, since DOS tools end a text file with it. */
  private static boolean isSpace(byte b) {
    return b <= ' ' && (b == ' ' || (b >= '\t' && b <= '\r') || b == 0x1A);
  }

  private static boolean isLineEnd(byte b) {
    return b == '\n' || b == '\r';
  }
}
