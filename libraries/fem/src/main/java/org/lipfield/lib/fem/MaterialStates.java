package org.lipfield.lib.fem;

import java.util.function.IntUnaryOperator;

/**
 * The history of each piece at the start of a step, in one flat array. An element has that of one
 * integration point after another.
 */
final class MaterialStates {
  private final int[] starts;
  private double[] values;

  /** Lays out so many numbers for each piece, each of which starts at 0. */
  MaterialStates(int pieces, IntUnaryOperator size) {
    starts = new int[pieces + 1];
    for (int piece = 0; piece < pieces; piece++) {
      starts[piece + 1] = Math.addExact(starts[piece], size.applyAsInt(piece));
    }
    values = new double[starts[pieces]];
  }

  /** Returns the length of an array of all the states. */
  int size() {
    return starts[starts.length - 1];
  }

  /**
   * Takes an array of all the states, which is not copied. An empty one stands for no history.
   *
   * @throws IllegalArgumentException if it has any other length
   */
  void set(double[] all) {
    if (all.length != size() && all.length != 0) {
      throw new IllegalArgumentException(
          "the history has " + all.length + " numbers, where this model has " + size());
    }
    values = all.length == size() ? all : new double[size()];
  }

  double[] values() {
    return values;
  }

  /** Reads the state of a piece's point at the start of the step. */
  void load(int piece, int point, double[] state) {
    System.arraycopy(values, starts[piece] + point * state.length, state, 0, state.length);
  }

  /** Writes the state of a piece's point into an array of all the states. */
  void store(int piece, int point, double[] state, double[] all) {
    System.arraycopy(state, 0, all, starts[piece] + point * state.length, state.length);
  }
}
