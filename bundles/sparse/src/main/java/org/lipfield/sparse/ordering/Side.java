package org.lipfield.sparse.ordering;

/** Where a vertex lies in a part that is cut in two. The values are indices, in final order. */
final class Side {
  static final byte BEFORE = 0;
  static final byte AFTER = 1;
  static final byte SEPARATOR = 2;

  private Side() {}
}
