package org.lipfield.api.linear;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** The factor of the latest matrix with one pattern. One thread uses it at a time. */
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
   * Condenses the matrix last factored onto a window of unknowns. With the window W and the rest R,
   * the Schur complement is A<sub>WW</sub> + C, where C = −A<sub>WR</sub>
   * A<sub>RR</sub><sup>−1</sup> A<sub>RW</sub> is dense on the window's border and zero elsewhere.
   * The factor stays usable.
   *
   * @param values the matrix last factored
   * @param window the unknowns to keep, ascending
   * @return C, or nothing if this solver does not condense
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
