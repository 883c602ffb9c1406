package org.lipfield.api.damage;

import org.lipfield.api.SolveException;
import org.lipfield.api.mesh.LipMesh;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service that a host calls to regularise damage. Any number of threads may call it at once.
 *
 * <p>Patches are solved in the caller's fork-join pool, or else in the common pool. The answer does
 * not depend on the number of threads.
 */
@ProviderType
public interface DamageUpdate {
  /** Prepares to update damage on one Lip-mesh. The solver holds nothing that needs closing. */
  DamageSolver open(LipMesh mesh, DamageOptions options);

  /**
   * Returns the field nearest to {@code field} in L² whose slope is at most 1/l. The field may have
   * any range.
   *
   * @throws IllegalArgumentException if the field does not have a finite value for each vertex
   * @throws SolveException if no provider could solve the problem
   */
  double[] project(LipMesh mesh, double[] field, DamageOptions options);
}
