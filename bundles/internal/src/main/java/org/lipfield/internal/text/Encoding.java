package org.lipfield.internal.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds how a user's file is encoded, from its bytes alone. */
public final class Encoding {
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

  /** Decodes narrow bytes as UTF-8 if they are valid, and else as Windows-1252 or Latin-1. */
  public static String decode(byte[] bytes, int from, int to) {
    try {
      return StandardCharsets.UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes, from, to - from))
          .toString();
    } catch (CharacterCodingException notUtf8) {
      // Windows-1252 has every printable character of Latin-1 in the same place.
      return new String(bytes, from, to - from, Charset.forName("windows-1252"));
    }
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
