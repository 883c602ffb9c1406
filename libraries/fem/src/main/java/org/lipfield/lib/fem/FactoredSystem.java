package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.linear.Tolerance;
import org.lipfield.lib.providers.CheckedCholesky;
import org.lipfield.lib.providers.LinearSolvers;

/** A tangent system K q = b and its factor, which is redone only where elements have changed. */
final class FactoredSystem implements AutoCloseable {
  /** What an iterative solver reaches at most, as a share of its first guess's error. */
  private static final double TIGHTEST = 1e-10;

  /** The same for a derivative, which only steers a search. */
  private static final double SENSITIVITY = 1e-5;

  private final Connectivity connectivity;

  private final Stiffness stiffness;
  private final RightHandSide rightHandSide;
  private final CheckedCholesky cholesky;

  /** The unknowns whose columns are out of date. */
  private final BitSet stale = new BitSet();

  private double[] rightSide = new double[0];

  /** The load for which it was assembled. */
  private double rightSideLoad = Double.NaN;

  private double[] solvedFor = new double[0];
  private double[] solution = new double[0];

  /**
   * Lays out a system.
   *
   * @param unknowns those to solve for, ascending
   * @param elements every element at one of them
   */
  FactoredSystem(
      Body body,
      Connectivity connectivity,
      int[] unknowns,
      int[] elements,
      SchurComplement outside,
      LinearSolver linear) {

    this.connectivity = connectivity;
    stiffness = new Stiffness(body, connectivity, unknowns, elements, outside);
    rightHandSide = new RightHandSide(body, stiffness, elements, outside);
    cholesky =
        LinearSolvers.isIterative(linear)
            ? new CheckedCholesky(linear, stiffness.pattern(), body.dofs.rigidModes())
            : new CheckedCholesky(linear, stiffness.pattern());
    for (int unknown : unknowns) {
      stale.set(unknown);
    }
  }

  /** Returns the system of a whole body. */
  static FactoredSystem whole(Body body, Connectivity connectivity, LinearSolver linear) {
    int[] unknowns = IntStream.range(0, body.dofs.count()).toArray();
    int[] elements = IntStream.range(0, body.elementCount()).toArray();
    return new FactoredSystem(
        body, connectivity, unknowns, elements, SchurComplement.none(), linear);
  }

  Stiffness stiffness() {
    return stiffness;
  }

  CheckedCholesky cholesky() {
    return cholesky;
  }

  /** Returns the last solution, in the system's own numbering. It is never changed. */
  double[] solution() {
    return solution;
  }

  /**
   * Linearises the changed elements at a state under the body's loads, and solves for some loads.
   *
   * @param slack the energy by which an iterative solver may miss the solution
   * @return false if round-off has made the matrix indefinite
   */
  boolean solve(BitSet changedElements, double[] state, AppliedLoads loads, double slack) {
    if (loads.load() != rightSideLoad || !rightHandSide.outlasts(changedElements)) {
      rightSide = rightHandSide.assemble(loads, state);
      rightSideLoad = loads.load();
    }
    stale.or(connectivity.unknownsOf(changedElements));
    if (!stale.isEmpty()) {
      solvedFor = new double[0];
      if (!cholesky.refactor(stiffness.values(), stiffness.assemble(stale, state))) {
        return false;
      }
      stale.clear();
    }
    if (cholesky.isIterative() || !Arrays.equals(rightSide, solvedFor)) {
      double[] guess = new double[rightSide.length];
      Arrays.setAll(guess, k -> state[stiffness.unknowns()[k]]);
      cholesky.solve(rightSide, guess, new Tolerance(TIGHTEST, slack));
      solution = guess;
      solvedFor = rightSide;
    }
    return true;
  }

  /** Returns how the last solution changes for a change of the loads. */
  double[] responseTo(AppliedLoads change, double[] state) {
    double[] b = rightHandSide.assemble(change, state);
    double[] unloaded = rightHandSide.assemble(change.none(), state);
    Arrays.setAll(b, k -> b[k] - unloaded[k]);
    double[] response = new double[b.length];
    cholesky.solve(b, response, Tolerance.of(SENSITIVITY));
    return response;
  }

  @Override
  public void close() {
    cholesky.close();
  }
}
