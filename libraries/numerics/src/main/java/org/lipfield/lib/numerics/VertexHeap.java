package org.lipfield.lib.numerics;

import java.util.Arrays;

/** A binary heap of vertices, greatest key first, with no object for each entry. */
public final class VertexHeap {
  private int[] vertices = new int[64];
  private double[] keys = new double[64];
  private int size;

  /** Tells whether no entry is left. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** Adds an entry. A vertex may have several. */
  public void add(int vertex, double key) {
    if (size == keys.length) {
      vertices = Arrays.copyOf(vertices, 2 * size);
      keys = Arrays.copyOf(keys, 2 * size);
    }
    int hole = size++;
    while (hole > 0 && keys[(hole - 1) / 2] < key) {
      hole = move((hole - 1) / 2, hole);
    }
    vertices[hole] = vertex;
    keys[hole] = key;
  }

  /** Returns the key of the first entry. */
  public double greatestKey() {
    return keys[0];
  }

  /** Removes the first entry, and returns its vertex. */
  public int removeGreatest() {
    int greatest = vertices[0];
    int last = --size;
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && keys[child + 1] > keys[child]) {
        child++;
      }
      if (keys[child] <= keys[last]) {
        break;
      }
      hole = move(child, hole);
    }
    move(last, hole);
    return greatest;
  }

  /** Moves an entry, and returns the place that it left. */
  private int move(int from, int to) {
    vertices[to] = vertices[from];
    keys[to] = keys[from];
    return from;
  }
}
