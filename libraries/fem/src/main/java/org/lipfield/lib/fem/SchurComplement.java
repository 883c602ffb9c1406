package org.lipfield.lib.fem;

import java.util.Arrays;
import org.lipfield.api.linear.SparsePattern;

/**
 * How the body outside a window gives way as the window's border leaves an anchor by δ. Against
 * holding it still, that adds δᵀ C δ / 2 to the energy, which is negative.
 *
 * @param border the unknowns, ascending
 * @param matrix C
 * @param anchor a state in which the outside is in equilibrium
 */
record SchurComplement(int[] border, double[] matrix, double[] anchor) {
  /** Returns those of the whole body. */
  static SchurComplement none() {
    return new SchurComplement(new int[0], new double[0], new double[0]);
  }

  /** Writes an unknown's column of C, if it has one, and returns its share of the right side. */
  double writeColumn(int unknown, int column, int[] local, SparsePattern pattern, double[] values) {
    int j = Arrays.binarySearch(border, unknown);
    double load = 0;
    for (int i = 0; j >= 0 && i < border.length; i++) {
      load += matrix[border.length * j + i] * anchor[border[i]];
      if (i >= j) {
        values[pattern.entry(column, local[border[i]])] = matrix[border.length * j + i];
      }
    }
    return load;
  }

  /** Returns C δ on the border. */
  double[] forces(double[] state) {
    double[] forces = new double[border.length];
    for (int j = 0; j < border.length; j++) {
      double moved = state[border[j]] - anchor[border[j]];
      for (int i = 0; i < border.length; i++) {
        forces[i] += matrix[border.length * j + i] * moved;
      }
    }
    return forces;
  }

  double energy(double[] state) {
    double[] forces = forces(state);
    double sum = 0;
    for (int i = 0; i < border.length; i++) {
      sum += forces[i] * (state[border[i]] - anchor[border[i]]);
    }
    return sum / 2;
  }
}
