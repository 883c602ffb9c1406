package org.lipfield.api.damage;

import java.util.concurrent.CancellationException;
import org.lipfield.api.SolveException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Finds the damage d that minimises Σ measure · potential(d) under dₙ ≤ d ≤ 1 and l |∇d| ≤ 1.
 *
 * <p>A solver remembers its patches and multipliers, so keep one for a whole analysis. One thread
 * uses it at a time. It stays usable after any exception.
 */
@ProviderType
public interface DamageSolver {
  /** The amount by which l |∇d| may exceed 1 in an exact answer. */
  double SLOPE_TOLERANCE = 1e-6;

  /**
   * Returns the minimiser. It keeps dₙ ≤ d ≤ 1 exactly, and equals dₙ exactly far from a crack.
   *
   * @param previous dₙ, the damage at the end of the last load step
   * @throws IllegalArgumentException if {@code previous} has the wrong length or a value outside 0
   *     to 1, or if the potential is not finite or not convex
   * @throws SolveException if no provider could solve the problem
   * @throws CancellationException if the call was cancelled or its thread interrupted
   */
  double[] update(Potential potential, double[] previous);

  /**
   * Does what {@link #update} does at a cost that does not grow with the mesh, when the potential
   * differs from the last call's at few vertices, or when a rough answer will do.
   *
   * @param previous dₙ; the same as in the last call, except at the changed vertices
   * @param changed the vertices whose potential or dₙ differs from the last call's; in the first
   *     call, and in the one after an exception, every vertex is taken to have changed. A vertex
   *     may be left out if its damage is its unchanged dₙ, where the potential's slope is not
   *     negative now and was not in the last call
   * @param tolerance about how far damage may be from the minimiser, and l |∇d| above 1; at or
   *     below {@link #SLOPE_TOLERANCE} the answer is exact
   * @param damage holds the last call's answer, and receives this one's
   * @return the vertices at which {@code damage} changed
   */
  int[] revise(
      Potential potential, double[] previous, int[] changed, double tolerance, double[] damage);

  /**
   * Forgets patches and multipliers, so that the next answers are, to the last bit, those of a new
   * solver. A host that restarts from saved steps can call this at each step to make a restart
   * exact.
   */
  void reset();
}
