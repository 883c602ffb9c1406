package org.lipfield.projector.warmstart;

import org.lipfield.api.projection.Problem;

/** The box of the problem that is being solved. */
final class ValueBounds {
  final double[] lower;
  final double[] upper;

  ValueBounds(int size) {
    lower = new double[size];
    upper = new double[size];
  }

  void take(Problem problem) {
    for (int i = 0; i < lower.length; i++) {
      lower[i] = problem.lower(i);
      upper[i] = problem.upper(i);
    }
  }

  boolean isFixed(int i) {
    return lower[i] == upper[i];
  }

  double clip(int i, double value) {
    return value < lower[i] ? lower[i] : value > upper[i] ? upper[i] : value;
  }
}
