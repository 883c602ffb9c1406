package org.lipfield.cli;

import java.io.File;
import java.io.PrintWriter;
import java.util.Locale;

/**
 * Results on stdout; progress, warnings and errors on stderr. Control characters are written as
 * escapes, so that no name in a user's file can steer the terminal. Thread-safe.
 */
final class Terminal {
  private static final int USUAL_COLUMNS = 80;
  private static final String WRAP_OFF = "\033[?7l";
  private static final String WRAP_ON = "\033[?7h";

  /** The old console of Windows would print them. */
  private static final boolean TAKES_ESCAPES = File.separatorChar == '/';

  private final PrintWriter out;
  private final PrintWriter err;
  private final int columns;
  private int statusLength;

  /** Creates a terminal whose stderr has a width, or has 0 columns if it is a file or a pipe. */
  Terminal(PrintWriter out, PrintWriter err, int columns) {
    this.out = out;
    this.err = err;
    this.columns = columns;
  }

  /** Returns the width of stderr. Java cannot see it, so the launcher script tells. */
  static int detectColumns() {
    Integer told = Integer.getInteger("lipfield.columns");
    return told != null ? told : hasKeyboard() ? USUAL_COLUMNS : 0;
  }

  /** Tells whether a person types stdin and reads stdout. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is not in Java 17.
  static boolean hasKeyboard() {
    return System.console() != null && Integer.getInteger("lipfield.columns", USUAL_COLUMNS) > 0;
  }

  /** Returns text with each control or direction-changing character as an escape. */
  static String harmless(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)
          || (c >= 0x2028 && c <= 0x202e)
          || (c >= 0x2066 && c <= 0x2069)) {
        safe.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  /** Returns how long a status may be, or 0 if a line cannot be redrawn. */
  int statusWidth() {
    return Math.max(0, columns - 1);
  }

  void result(String line) {
    print(out, line);
  }

  void note(String line) {
    print(err, line);
  }

  void warn(String message) {
    print(err, "warning: " + message);
  }

  void error(String message) {
    ("error: " + message).lines().forEach(this::note);
  }

  /** Redraws the last line of stderr, which any other output erases. */
  synchronized void status(String line) {
    String shown = line.substring(0, Math.min(line.length(), statusWidth()));
    if (statusLength > 0 || !shown.isEmpty()) {
      String padded = shown + " ".repeat(Math.max(0, statusLength - shown.length()));
      // The window may have been narrowed since, and \r goes back only to where a line wrapped.
      err.print('\r' + (TAKES_ESCAPES ? WRAP_OFF + padded + WRAP_ON : padded));
      err.print(shown.isEmpty() ? "\r" : "");
      err.flush();
      statusLength = shown.length();
    }
  }

  /** Tells whether any result failed to reach stdout. */
  boolean lostResults() {
    return out.checkError();
  }

  private synchronized void print(PrintWriter stream, String line) {
    status("");
    stream.println(harmless(line));
    stream.flush();
  }
}
