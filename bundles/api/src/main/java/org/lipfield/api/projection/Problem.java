package org.lipfield.api.projection;

import java.util.concurrent.CancellationException;
import org.lipfield.api.damage.Potential;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The objective and the box of one patch. The box lies between 0 and 1. Where its sides meet, the
 * value is fixed; the other values can always be chosen to satisfy every constraint strictly.
 */
@ProviderType
public interface Problem {
  /** Returns the terms of the objective, already weighted, and scaled to be of order 1. */
  Potential objective();

  /** Returns the least value of a vertex. */
  double lower(int vertex);

  /** Returns the greatest value of a vertex. */
  double upper(int vertex);

  /**
   * Returns the most by which a slope may exceed 1, which is also about how far a value may be from
   * the minimiser. It is at least 1e-7.
   */
  double tolerance();

  /**
   * To be called once in each iteration.
   *
   * @throws CancellationException if the answer is no longer wanted; let it pass
   */
  void checkCancelled();
}
