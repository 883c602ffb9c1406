package org.lipfield.sparse;

import org.lipfield.api.linear.Cholesky;

/** Refuses calls that break the contract of {@link Cholesky}, before they change anything. */
final class Arguments {
  private Arguments() {}

  static void requireValues(double[] values, int entryCount) {
    if (values.length != entryCount) {
      throw new IllegalArgumentException(
          "the matrix has " + values.length + " values, but its pattern has " + entryCount);
    }
  }

  static void requireRightHandSide(double[] x, int size) {
    if (x.length != size) {
      throw new IllegalArgumentException(
          "the right-hand side has " + x.length + " values for " + size + " unknowns");
    }
  }

  static void requireUnknowns(int[] unknowns, int size) {
    for (int unknown : unknowns) {
      if (unknown < 0 || unknown >= size) {
        throw new IllegalArgumentException("there is no unknown " + unknown + " among " + size);
      }
    }
  }

  static void requireFactor(boolean usable) {
    if (!usable) {
      throw new IllegalStateException(
          "there is no factor: factor a positive definite matrix first");
    }
  }
}
