package org.lipfield.lib.fem;

import java.util.BitSet;

/**
 * Tells which nonlinear elements have another tangent than when they were last assembled. Under the
 * star-convex split these are the few that have opened or closed.
 */
final class Tangents {
  private final Body body;
  private final ElementValues element;

  /** Of each element's tangents at all its points. */
  private final long[] hashes;

  Tangents(Body body) {
    this.body = body;
    element = new ElementValues(body, false);
    hashes = new long[body.elementCount()];
  }

  /** Adds to a set the elements whose tangent at a state differs from the last call's. */
  void addChanged(double[] state, BitSet changed) {
    BitSet nonlinear = body.nonlinear();
    for (int e = nonlinear.nextSetBit(0); e >= 0; e = nonlinear.nextSetBit(e + 1)) {
      element.select(e, state);
      long hash = 1;
      for (int point = 0; point < element.points(); point++) {
        element.moveTo(point);
        element.respond();
        for (double entry : element.point.tangent) {
          hash = (hash ^ Double.doubleToRawLongBits(entry)) * 0x9e3779b97f4a7c15L;
          hash ^= hash >>> 29;
        }
      }
      if (hash != hashes[e]) {
        hashes[e] = hash;
        changed.set(e);
      }
    }
  }
}
