package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.linear.Tolerance;
import org.lipfield.lib.providers.CheckedCholesky;
import org.lipfield.lib.providers.LinearSolvers;

/** A tangent system K q = b and its factor, which is redone only where pieces have changed. */
final class FactoredSystem implements AutoCloseable {
  /**
   * What an iterative solver reaches at most, as a share of its first guess's error. Much less is
   * lost in round-off.
   */
  private static final double TIGHTEST = 1e-10;

  /** The same for a derivative, which only steers a search, and so needs half the digits. */
  private static final double SENSITIVITY = 1e-5;

  private final Connectivity connectivity;
  private final AppliedLoads none;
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
   * @param pieces every piece at one of them
   */
  FactoredSystem(
      Body body,
      Connectivity connectivity,
      int[] unknowns,
      int[] pieces,
      SchurComplement outside,
      LinearSolver linear) {
    this.connectivity = connectivity;
    none = body.unloaded;
    stiffness = new Stiffness(body, connectivity, unknowns, pieces, outside);
    rightHandSide = new RightHandSide(body, stiffness, pieces, outside);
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
    return new FactoredSystem(
        body, connectivity, unknowns, body.terms.everyPiece(), SchurComplement.none(), linear);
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
   * Linearises the changed pieces at a state under its loads, and solves for the target loads.
   *
   * @param tolerance the energy by which an iterative solver may miss the solution
   * @return false if round-off has made the matrix indefinite
   */
  boolean solve(
      BitSet changed, double[] state, AppliedLoads loads, AppliedLoads target, double tolerance) {
    if (target.load() != rightSideLoad || rightHandSide.dependsOn(changed)) {
      rightSide = rightHandSide.assemble(state, loads, target);
      rightSideLoad = target.load();
    }
    stale.or(connectivity.unknownsOf(changed));
    if (!stale.isEmpty()) {
      solvedFor = new double[0];
      if (!cholesky.refactor(stiffness.values(), stiffness.assemble(stale, state, loads))) {
        return false;
      }
      stale.clear();
    }
    if (cholesky.isIterative() || !Arrays.equals(rightSide, solvedFor)) {
      double[] guess = new double[rightSide.length];
      Arrays.setAll(guess, k -> state[stiffness.unknowns()[k]]);
      cholesky.solve(rightSide, guess, new Tolerance(TIGHTEST, tolerance));
      solution = guess;
      solvedFor = rightSide;
    }
    return true;
  }

  /** Returns how the last solution changes for a change of the loads. */
  double[] responseTo(AppliedLoads change, double[] state, AppliedLoads loads) {
    double[] b = rightHandSide.assemble(state, loads, change);
    double[] unloaded = rightHandSide.assemble(state, loads, none);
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
