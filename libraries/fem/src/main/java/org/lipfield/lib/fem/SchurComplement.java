package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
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
  /** Returns that of the whole body, which has no outside. */
  static SchurComplement none() {
    return new SchurComplement(new int[0], new double[0], new double[0]);
  }

  /** Writes an unknown's column of C, if it has one. */
  void writeColumn(int unknown, int column, int[] local, SparsePattern pattern, double[] values) {
    int j = Arrays.binarySearch(border, unknown);
    for (int i = j; j >= 0 && i < border.length; i++) {
      values[pattern.entry(column, local[border[i]])] = matrix[border.length * j + i];
    }
  }

  /** Returns C x on the border, given x at each unknown. */
  double[] times(IntToDoubleFunction x) {
    double[] product = new double[border.length];
    for (int j = 0; j < border.length; j++) {
      double factor = x.applyAsDouble(border[j]);
      for (int i = 0; i < border.length; i++) {
        product[i] += matrix[border.length * j + i] * factor;
      }
    }
    return product;
  }

  /** Returns C δ on the border. */
  double[] forces(double[] state) {
    return times(unknown -> state[unknown] - anchor[unknown]);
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
