package org.lipfield.projector.activeset;

import org.lipfield.lib.numerics.IndexSet;

/** Where the forest holds each vertex, and which vertices have moved. At first all are at 0. */
final class Positions {
  private final double[] values;
  private final IndexSet touched;

  /** A ring of the vertices whose constraints may be violated, first in first out. */
  private final int[] queue;

  private final boolean[] queued;
  private int front;
  private int waiting;

  Positions(int size) {
    values = new double[size];
    touched = new IndexSet(size);
    queue = new int[size];
    queued = new boolean[size];
  }

  double at(int vertex) {
    return values[vertex];
  }

  void move(int vertex, double value) {
    values[vertex] = value;
    suspect(vertex);
  }

  /** Queues a vertex, to have its constraints checked. */
  void suspect(int vertex) {
    if (!queued[vertex]) {
      queued[vertex] = true;
      int back = front + waiting++;
      queue[back < queue.length ? back : back - queue.length] = vertex;
    }
  }

  int suspectCount() {
    return waiting;
  }

  /** Takes the vertex that has waited longest, or returns {@link Forest#NONE}. */
  int nextSuspect() {
    if (waiting == 0) {
      return Forest.NONE;
    }
    int vertex = queue[front];
    front = front + 1 < queue.length ? front + 1 : 0;
    waiting--;
    queued[vertex] = false;
    return vertex;
  }

  /** Returns the vertices that may differ from the last iterate; its owner empties the set. */
  IndexSet touched() {
    return touched;
  }
}
