package org.lipfield.output.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;

/** The text files that lie beside this bundle's classes. */
public final class Resources {
  private Resources() {}

  /** Returns a file of a class's package. */
  public static String text(Class<?> beside, String name) throws IOException {
    try (InputStream in = beside.getResourceAsStream(name)) {
      if (in == null) {
        throw new IOException("the output bundle lacks its file " + name);
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
