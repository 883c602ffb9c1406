package org.lipfield.benchmarks;

import java.util.stream.IntStream;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.contract.ElasticBlock;

/** A cube of tetrahedra that is clamped at x = 0 and loaded by its weight along z. */
record Cube(ElasticBlock block, int side) {
  /** Returns the smallest cube with at least some unknowns. */
  static Cube withUnknowns(int unknowns) {
    int side = 2;
    while ((3L * side - 1) * side * (side - 1) < unknowns) {
      side++;
    }
    return new Cube(new ElasticBlock(3, side, false), side);
  }

  int size() {
    return block.pattern().size();
  }

  /** Returns the stiffness with a crack across x, from y = 0 to a depth, in a band of damage. */
  double[] stiffness(double depth) {
    return block.stiffness(
        0.3,
        at -> {
          int layer = (int) (at[0] * (side - 1)) - side / 2;
          double distance = Math.hypot(layer, (side - 1) * Math.max(0, at[1] - depth));
          return depth == 0 ? 1 : 1e-9 + Math.pow(Math.min(1, distance / 3), 2);
        });
  }

  double[] weight() {
    return IntStream.range(0, size()).mapToDouble(k -> block.modes().value(k, 2)).toArray();
  }

  Cholesky analysedBy(LinearSolver solver) {
    return solver.analyse(block.pattern(), block.modes());
  }
}
