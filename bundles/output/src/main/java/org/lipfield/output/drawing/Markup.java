package org.lipfield.output.drawing;

/** Users' text inside XML or HTML. */
public final class Markup {
  private Markup() {}

  /** Returns text that is safe in content and in attributes. What XML forbids becomes U+FFFD. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if ("&<>\"'\t\n\r".indexOf(c) >= 0) {
        escaped.append("&#").append(c).append(';');
      } else {
        boolean surrogate = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
        escaped.appendCodePoint(c < ' ' || surrogate || c == 0xFFFE || c == 0xFFFF ? 0xFFFD : c);
      }
    }
    return escaped.toString();
  }
}
