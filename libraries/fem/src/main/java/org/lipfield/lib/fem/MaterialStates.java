package org.lipfield.lib.fem;

import org.lipfield.api.model.MaterialPoint;

/** The history of each integration point at the start of a step, in one flat array. */
final class MaterialStates {
  private final int[] starts;
  private double[] values;

  /** Lays out the states, each of which starts at 0. Elements with no history take no room. */
  MaterialStates(Body body) {
    starts = new int[body.elementCount() + 1];
    for (int element = 0; element < body.elementCount(); element++) {
      int points = body.gradients.points(body.mesh.cornerCount(element));
      starts[element + 1] = Math.addExact(starts[element], points * body.stateSize(element));
    }
    values = new double[starts[body.elementCount()]];
  }

  /** Returns the length of an array of all the states. */
  int size() {
    return starts[starts.length - 1];
  }

  /** Takes an array of all the states, which is not copied. An empty one stands for no history. */
  void set(double[] all) {
    values = all.length == size() ? all : new double[size()];
  }

  double[] values() {
    return values;
  }

  /** Gives a point its state at the start of the step. */
  void load(int element, int number, MaterialPoint point) {
    int size = point.state.length;
    System.arraycopy(values, starts[element] + number * size, point.state, 0, size);
  }

  /** Writes a point's state into an array of all the states. */
  void store(int element, int number, MaterialPoint point, double[] all) {
    int size = point.state.length;
    System.arraycopy(point.state, 0, all, starts[element] + number * size, size);
  }
}
