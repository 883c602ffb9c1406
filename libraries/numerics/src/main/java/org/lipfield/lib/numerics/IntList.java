package org.lipfield.lib.numerics;

import java.util.Arrays;

/** A list of ints that grows. */
public final class IntList {
  private int[] values = new int[8];
  private int size;

  /** Appends a value. */
  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  /** Returns the value at a position below {@link #size}. */
  public int get(int position) {
    return values[position];
  }

  /** Returns the number of values. */
  public int size() {
    return size;
  }

  /** Removes every value. */
  public void clear() {
    size = 0;
  }

  /** Sorts the values, and keeps one of each. */
  public void sortDistinct() {
    Arrays.sort(values, 0, size);
    int kept = 0;
    for (int k = 0; k < size; k++) {
      if (kept == 0 || values[k] != values[kept - 1]) {
        values[kept++] = values[k];
      }
    }
    size = kept;
  }

  /** Returns a copy of the values. */
  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
