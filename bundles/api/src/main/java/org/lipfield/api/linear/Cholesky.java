package org.lipfield.api.linear;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The factor of the latest matrix with one pattern, or an iterative solver's preconditioner for it.
 * One thread uses it at a time.
 *
 * <p>An iterative solver may find out only in a solve that a matrix is not positive definite, or
 * too hard for it. It then throws {@link org.lipfield.api.SolveException}, and stays usable.
 */
@ConsumerType
public interface Cholesky {
  /**
   * Factors a matrix. The values are not changed.
   *
   * @return false if the matrix is not positive definite, which leaves no usable factor
   */
  boolean factor(double[] values);

  /**
   * Does what {@link #factor} does, and may save work by knowing what changed.
   *
   * @param changed unknowns that include both ends of each entry that differs from the matrix last
   *     given to this object
   */
  default boolean refactor(double[] values, int[] changed) {
    return factor(values);
  }

  /** Replaces a right-hand side by the solution. */
  void solve(double[] x);

  /**
   * Improves a guess until it meets a tolerance. A direct solver ignores both.
   *
   * @param rightSide is not changed
   * @param x the first guess, which is replaced by the solution
   * @return the number of iterations, which is 0 for a direct solver
   */
  default int solve(double[] rightSide, double[] x, Tolerance tolerance) {
    System.arraycopy(rightSide, 0, x, 0, rightSide.length);
    solve(x);
    return 0;
  }

  /**
   * Forgets what was learnt from earlier matrices and solves. From here on, each result is that of
   * a new object that has factored the present matrix, to the last bit.
   */
  default void reset() {}

  /** Frees what the garbage collector cannot, such as processes. No other call may follow. */
  default void close() {}

  /**
   * Condenses the matrix last factored onto a window of unknowns. With the window W and the rest R,
   * the Schur complement is A<sub>WW</sub> + C, where C = −A<sub>WR</sub>
   * A<sub>RR</sub><sup>−1</sup> A<sub>RW</sub> is dense on the window's border and zero elsewhere.
   * The factor stays usable.
   *
   * @param values the matrix last factored
   * @param window the unknowns to keep, ascending
   * @return C, or nothing if this solver does not condense, or finds the border too large to pay
   */
  default Optional<Border> condense(double[] values, int[] window) {
    return Optional.empty();
  }

  /**
   * What the rest of a matrix adds to a window.
   *
   * @param unknowns those of the window that are coupled to an unknown outside it, ascending
   * @param matrix a full symmetric matrix, with a row and a column for each of them
   */
  record Border(int[] unknowns, double[] matrix) {}
}
