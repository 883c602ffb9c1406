package org.lipfield.lib.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds how a user's file is encoded, from its bytes alone. */
public final class Encoding {
  private static final char UNDECODED = 0xFFFD;

  /** A character of Windows-1252 beyond ASCII. */
  private static final String WESTERN = "[\\u00a0-\\u00ffŒœŠšŸŽž€‚„…‘’“”•–—˜™›]";

  /**
   * What no Western name has: three such characters in a row, two with no plain letter beside them,
   * or a rare sign that starts a character in Shift JIS.
   */
  private static final Pattern GARBLED =
      Pattern.compile("W{3}|(?<![a-zA-Z])W{2}(?![a-zA-Z])|[ƒ†‡ˆ‰‹\\ufffd]".replace("W", WESTERN));

  private Encoding() {}

  /**
   * Returns the content with one byte for each ASCII character and no byte-order mark. UTF-16 and
   * UTF-32 become UTF-8. Anything else, binary data too, keeps its bytes.
   */
  public static byte[] narrow(byte[] content) {
    Charset wide = wideCharset(content);
    byte[] bytes =
        wide == null ? content : new String(content, wide).getBytes(StandardCharsets.UTF_8);
    return startsWith(bytes, 0xEF, 0xBB, 0xBF) ? Arrays.copyOfRange(bytes, 3, bytes.length) : bytes;
  }

  /**
   * Decodes narrow bytes as UTF-8, with any stray byte taken as Windows-1252 or Latin-1. If the
   * strays outnumber the other characters beyond ASCII, every byte is taken so.
   */
  public static String decode(byte[] bytes, int from, int to) {
    ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
    CharBuffer out = CharBuffer.allocate(to - from);
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    if (utf8.decode(in, out, true).isError()) {
      // Windows-1252 has every printable character of Latin-1 in the same place.
      String legacy = new String(bytes, from, to - from, Charset.forName("windows-1252"));
      if (!isMostlyUtf8(bytes, from, to)) {
        return legacy;
      }
      do {
        out.put(legacy.charAt(in.position() - from));
        in.get();
      } while (utf8.decode(in, out, true).isError());
    }
    return out.flip().toString();
  }

  /** Tells whether decoded text looks like another code page, such as Cyrillic or Japanese. */
  public static boolean looksGarbled(String text) {
    return GARBLED.matcher(text).find();
  }

  /** Tells whether bytes are UTF-8 throughout. */
  static boolean isUtf8(byte[] bytes) {
    return Arrays.equals(
        bytes, new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8));
  }

  private static boolean isMostlyUtf8(byte[] bytes, int from, int to) {
    int lead = 0;
    for (char c : new String(bytes, from, to - from, StandardCharsets.UTF_8).toCharArray()) {
      lead += c == UNDECODED ? -1 : c > 0x7F ? 1 : 0;
    }
    return lead >= 0;
  }

  /** Our formats start with an ASCII character, whose zero bytes show the width and the order. */
  private static @Nullable Charset wideCharset(byte[] bytes) {
    if (bytes.length < 2) {
      return null;
    }
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || (bytes[0] > 0 && bytes[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF) || (bytes[0] == 0 && bytes[1] > 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return null;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int k = 0; k < prefix.length; k++) {
      if (k >= bytes.length || bytes[k] != (byte) prefix[k]) {
        return false;
      }
    }
    return true;
  }
}
