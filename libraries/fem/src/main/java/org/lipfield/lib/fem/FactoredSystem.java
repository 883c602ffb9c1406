package org.lipfield.lib.fem;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.lib.providers.CheckedCholesky;

/** A tangent system and its factor, which are redone only where elements have changed. */
final class FactoredSystem {
  private final Body body;
  private final Stiffness stiffness;
  private final Cholesky cholesky;

  /** The unknowns whose columns are out of date. */
  private final BitSet stale = new BitSet();

  private double[] solution = new double[0];

  FactoredSystem(Body body, Stiffness stiffness, LinearSolver linear) {
    this.body = body;
    this.stiffness = stiffness;
    cholesky = new CheckedCholesky(linear, stiffness.pattern());
    for (int unknown : stiffness.unknowns()) {
      stale.set(unknown);
    }
  }

  /** Returns the system of a whole body. */
  static FactoredSystem whole(Body body, LinearSolver linear) {
    int[] unknowns = IntStream.range(0, body.kinematics.count()).toArray();
    int[] elements = IntStream.range(0, body.elementCount()).toArray();
    return new FactoredSystem(
        body,
        new Stiffness(body, unknowns, elements, new double[0], SchurComplement.none()),
        linear);
  }

  Stiffness stiffness() {
    return stiffness;
  }

  Cholesky cholesky() {
    return cholesky;
  }

  /** Returns the last solution, in the system's own numbering. It is never changed. */
  double[] solution() {
    return solution;
  }

  /**
   * Linearises the changed elements at a state, and solves.
   *
   * @return false if round-off has made the matrix indefinite
   */
  boolean solve(BitSet changedElements, double[] state) {
    stale.or(body.unknownsOf(changedElements));
    if (!stale.isEmpty()) {
      int[] columns = stiffness.assemble(stale, state);
      if (!cholesky.refactor(stiffness.values(), columns)) {
        return false;
      }
      stale.clear();
      solution = stiffness.rightSide().clone();
      cholesky.solve(solution);
    }
    return true;
  }
}
