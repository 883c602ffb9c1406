package org.lipfield.contract;

import java.util.stream.IntStream;
import org.lipfield.api.projection.SlopeConstraints;

/** Products with the matrices A<sub>c</sub> of slope constraints. */
record Slopes(SlopeConstraints constraints) {
  /** Returns one row of A<sub>c</sub> x. */
  double component(int constraint, int row, double[] field) {
    double sum = 0;
    for (int corner = 0; corner <= constraints.rows(); corner++) {
      sum +=
          constraints.coefficient(constraint, row, corner)
              * field[constraints.vertex(constraint, corner)];
    }
    return sum;
  }

  /** Returns Σ A<sub>c</sub>ᵀ y<sub>c</sub>. */
  double[] forces(double[] multipliers) {
    double[] forces = new double[constraints.vertexCount()];
    int rows = constraints.rows();
    for (int k = 0; k < multipliers.length; k++) {
      for (int corner = 0; corner <= rows; corner++) {
        forces[constraints.vertex(k / rows, corner)] +=
            constraints.coefficient(k / rows, k % rows, corner) * multipliers[k];
      }
    }
    return forces;
  }

  /** Returns the constraints at which the slope of a field is above a limit. */
  int[] above(double limit, double[] field) {
    return IntStream.range(0, constraints.count())
        .filter(c -> constraints.slope(c, field) > limit)
        .toArray();
  }
}
