package org.lipfield.it.commandline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** What a process left: its exit status, its stdout and its stderr. */
record Finished(int status, String out, String err) {
  /** Asserts the status, and that no stack trace was shown. */
  Finished exits(int expected) {
    assertEquals(expected, status, this::toString);
    assertFalse((out + err).matches("(?s).*\\sat [\\w./$]+\\(\\w+\\.java.*"), this::toString);
    return this;
  }

  Finished succeeds() {
    return exits(0);
  }

  /** Asserts that stdout holds each text. */
  Finished prints(String... texts) {
    return holds(out, texts);
  }

  /** Asserts that stderr holds each text. */
  Finished says(String... texts) {
    return holds(err, texts);
  }

  private Finished holds(String stream, String... texts) {
    for (String text : texts) {
      assertTrue(stream.contains(text), () -> "\"" + text + "\" is missing from " + this);
    }
    return this;
  }
}
