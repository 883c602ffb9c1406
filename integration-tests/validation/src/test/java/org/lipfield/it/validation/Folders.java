package org.lipfield.it.validation;

import java.nio.file.Path;

/** Where the validations read and write. */
final class Folders {
  static final Path CHECKOUT = Path.of(System.getProperty("lipfield.checkout")).normalize();
  static final Path EXAMPLES = CHECKOUT.resolve("examples");
  static final Path MODULE = CHECKOUT.resolve("integration-tests/validation");
  static final Path TARGET = Path.of(System.getProperty("lipfield.target"));

  private Folders() {}
}
