package org.lipfield.lib.numerics;

import java.util.Arrays;

/** A set of indices below a bound, in the order added. Clearing it costs what it holds. */
public final class IndexSet {
  private final boolean[] member;
  private int[] indices = new int[16];
  private int size;

  /** Creates an empty set for indices from 0 up to, but not including, {@code bound}. */
  public IndexSet(int bound) {
    member = new boolean[bound];
  }

  /** Adds an index, and tells whether it is new. */
  public boolean add(int index) {
    if (member[index]) {
      return false;
    }
    if (size == indices.length) {
      indices = Arrays.copyOf(indices, 2 * size);
    }
    member[index] = true;
    indices[size++] = index;
    return true;
  }

  /** Adds several indices. */
  public void addAll(int[] more) {
    for (int index : more) {
      add(index);
    }
  }

  /** Tells whether an index is in the set. */
  public boolean contains(int index) {
    return member[index];
  }

  /** Returns the number of indices. */
  public int size() {
    return size;
  }

  /** Returns the k-th index added. */
  public int get(int k) {
    return indices[k];
  }

  /** Returns the indices in the order added, and empties the set. */
  public int[] drain() {
    int[] all = Arrays.copyOf(indices, size);
    clear();
    return all;
  }

  /** Returns the indices in ascending order, and empties the set. */
  public int[] drainSorted() {
    int[] all = drain();
    Arrays.sort(all);
    return all;
  }

  /** Empties the set. */
  public void clear() {
    while (size > 0) {
      member[indices[--size]] = false;
    }
  }
}
