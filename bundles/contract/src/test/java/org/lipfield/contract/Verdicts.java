package org.lipfield.contract;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;

final class Verdicts {
  private Verdicts() {}

  /** Asserts that a check of the kit fails, and tells the author these words. */
  static void assertRejected(String words, Executable check) {
    String message = assertThrows(AssertionError.class, check).getMessage();
    assertTrue(message.contains(words), message);
  }
}
