package org.lipfield.api.projection;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that tells where the Lipschitz constraint may change a field. It is called from any
 * thread.
 *
 * <p>The damage update starts from the constraints at the vertices that the pruner names, and adds
 * whichever others it needs. So a pruner changes the cost of an update, never its answer.
 */
@ConsumerType
public interface BoundPruner {
  /** Prepares for a series of fields on the constraints of a whole Lip-mesh. */
  Workspace prepare(SlopeConstraints constraints);

  /** What a pruner keeps for one Lip-mesh. One thread uses it at a time. */
  @ConsumerType
  interface Workspace {
    /**
     * Returns the vertices at which the lower and upper bounds of a field may differ, each once and
     * in any order. The bounds are the greatest field below it, and the least above it, that rise
     * along no edge by more than {@link SlopeConstraints#rise}.
     *
     * @param field a value for each vertex, not to be changed
     * @param violated every constraint that the field violates
     */
    int[] unsettled(double[] field, int[] violated);
  }
}
