package org.lipfield.lib.meshreading;

import java.util.Arrays;

/**
 * Numbers distinct labels 0, 1, 2 and so on, in the order added. Its size follows the number of
 * labels, however large they are.
 */
public final class Labels {
  /** The index of a label that was never added. */
  public static final int ABSENT = -1;

  private long[] labels = new long[2];
  private int size;

  /** One more than an index, at the hash of its label. Empty while the labels count up by one. */
  private int[] slots = new int[0];

  /** Returns the index of a label, which is the former {@link #size} if the label is new. */
  public int add(long label) {
    int known = indexOf(label);
    if (known != ABSENT) {
      return known;
    }
    if (size == labels.length) {
      labels = Arrays.copyOf(labels, 2 * size);
    }
    labels[size++] = label;
    if (slots.length >= 2 * size) {
      slots[slot(label)] = size;
    } else if (slots.length > 0 || label != labels[0] + size - 1) {
      slots = new int[4 * Integer.highestOneBit(size)];
      for (int index = 0; index < size; index++) {
        slots[slot(labels[index])] = index + 1;
      }
    }
    return size - 1;
  }

  /** Returns the index of a label, or {@link #ABSENT}. */
  public int indexOf(long label) {
    if (slots.length > 0) {
      return slots[slot(label)] - 1;
    }
    long index = label - labels[0];
    return index >= 0 && index < size ? (int) index : ABSENT;
  }

  /** Returns the label at an index. */
  public long label(int index) {
    return labels[index];
  }

  /** Returns the number of labels. */
  public int size() {
    return size;
  }

  private int slot(long label) {
    int mask = slots.length - 1;
    int slot = (int) ((label * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] != 0 && labels[slots[slot] - 1] != label) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
