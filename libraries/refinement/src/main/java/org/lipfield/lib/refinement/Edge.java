package org.lipfield.lib.refinement;

import org.jspecify.annotations.Nullable;

/** Two nodes, the lower first. */
record Edge(int low, int high) {
  static Edge of(int a, int b) {
    return new Edge(Math.min(a, b), Math.max(a, b));
  }

  /** Tells whether it comes before another, in the order that settles ties. */
  boolean precedes(Edge other) {
    return high != other.high ? high < other.high : low < other.low;
  }

  /** Neighbours have close numbers, so the usual small factor would collide. This is Knuth's. */
  @Override
  public int hashCode() {
    return low * 0x9E3779B1 + high;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Edge edge && low == edge.low && high == edge.high;
  }
}
