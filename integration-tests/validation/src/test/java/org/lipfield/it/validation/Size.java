package org.lipfield.it.validation;

/** The build runs the validations on coarse meshes, and the script {@code run} at full size. */
enum Size {
  COARSE,
  FULL;

  static final Size CHOSEN = valueOf(System.getProperty("validation.size"));

  static <T> T pick(T coarse, T full) {
    return CHOSEN == FULL ? full : coarse;
  }
}
