package org.lipfield.lib.meshreading;

import java.util.Arrays;
import org.lipfield.api.mesh.Mesh;

/** The connectivity of a mesh as it is gathered, with one element on each set of nodes. */
final class DistinctElements {
  private final int[] offsets;
  private final int[] nodes;

  /** One more than an element, at the hash of its nodes. */
  private final int[] slots;

  private int count;

  /** Makes room for so many elements, with so many corners in all. */
  DistinctElements(int elements, int corners) {
    offsets = new int[elements + 1];
    nodes = new int[corners];
    slots = new int[2 * Integer.highestOneBit(elements + elements / 2)];
  }

  /** Returns the element on some nodes, which is the former {@link #count} if it is new. */
  int add(int[] corners, int size) {
    long hash = 0;
    for (int k = 0; k < size; k++) {
      long mixed = (corners[k] + 1) * 0x9E3779B97F4A7C15L;
      hash += (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
    }
    int mask = slots.length - 1;
    int slot = (int) (hash >>> 32) & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      if (isOn(slots[slot] - 1, corners, size)) {
        return slots[slot] - 1;
      }
    }
    System.arraycopy(corners, 0, nodes, offsets[count], size);
    offsets[count + 1] = offsets[count] + size;
    slots[slot] = ++count;
    return count - 1;
  }

  int count() {
    return count;
  }

  /** Returns the mesh, with the new number of each node. Call it once. */
  Mesh toMesh(int dimension, double[] coordinates, int[] nodeNumbers) {
    for (int k = 0; k < offsets[count]; k++) {
      nodes[k] = nodeNumbers[nodes[k]];
    }
    return Mesh.of(dimension, coordinates, first(offsets, count + 1), first(nodes, offsets[count]));
  }

  private boolean isOn(int element, int[] corners, int size) {
    boolean same = offsets[element + 1] - offsets[element] == size;
    for (int k = 0; same && k < size; k++) {
      same = false;
      for (int j = 0; j < size; j++) {
        same |= nodes[offsets[element] + k] == corners[j];
      }
    }
    return same;
  }

  private static int[] first(int[] values, int length) {
    return length == values.length ? values : Arrays.copyOf(values, length);
  }
}
