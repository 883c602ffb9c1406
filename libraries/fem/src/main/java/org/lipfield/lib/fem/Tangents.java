package org.lipfield.lib.fem;

import java.util.BitSet;

/**
 * Tells which nonlinear pieces have another tangent than when they were last assembled. Under the
 * star-convex split these are the few elements that have opened or closed.
 */
final class Tangents {
  /** 2⁶⁴ over the golden ratio, the multiplier of Fibonacci hashing. */
  private static final long MIXER = 0x9e3779b97f4a7c15L;

  private final BitSet nonlinear;
  private final TermCursor cursor;
  private final long[] hashes;

  Tangents(Body body) {
    nonlinear = body.terms.nonlinear();
    cursor = new TermCursor(body, false);
    hashes = new long[body.terms.pieces()];
  }

  /** Returns a hash that goes on from another, over the entries of a tangent. */
  static long hash(long before, double[] tangent) {
    long hash = before;
    for (double entry : tangent) {
      hash = (hash ^ Double.doubleToRawLongBits(entry)) * MIXER;
      hash ^= hash >>> 29; // A product carries bits only upward.
    }
    return hash;
  }

  /** Returns xᵀ A x, for a tangent A with rows of so many values. */
  static double quadraticForm(double[] tangent, double[] x, int size) {
    double sum = 0;
    for (int i = 0, k = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        sum += tangent[k++] * x[i] * x[j];
      }
    }
    return sum;
  }

  /** Adds to a set the pieces whose tangent at a state differs from the last call's. */
  void addChanged(double[] state, AppliedLoads loads, BitSet changed) {
    for (int piece = nonlinear.nextSetBit(0); piece >= 0; piece = nonlinear.nextSetBit(piece + 1)) {
      long hash = cursor.evaluate(piece, state, loads).tangentHash();
      if (hash != hashes[piece]) {
        hashes[piece] = hash;
        changed.set(piece);
      }
    }
  }
}
