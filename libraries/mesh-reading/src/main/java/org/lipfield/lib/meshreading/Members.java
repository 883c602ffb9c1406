package org.lipfield.lib.meshreading;

import org.lipfield.lib.numerics.IntList;

/** Indices gathered in any order. Repeats are dropped as it grows, so they cannot fill the heap. */
public final class Members {
  private final IntList indices = new IntList();
  private final Listing listing;
  private int tidyAt = 1024;

  Members(Listing listing) {
    this.listing = listing;
  }

  /** Adds an index. */
  public void add(int index) {
    listing.countMembers(1);
    indices.add(index);
    if (indices.size() == tidyAt) {
      indices.sortDistinct();
      tidyAt = Math.max(tidyAt, 4 * indices.size());
    }
  }

  /** Adds the indices of other members, or of these. */
  public void addAll(Members others) {
    for (int index : others.toArray()) {
      add(index);
    }
  }

  /** Returns each index once, ascending. */
  public int[] toArray() {
    indices.sortDistinct();
    return indices.toArray();
  }
}
