package org.lipfield.api.simulation;

import java.util.Map;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A converged load step, or a saved time. Immutable: each array that it returns is the caller's
 * own.
 */
@ProviderType
public interface Step {
  /** Returns the rows of {@code history.csv} up to this step. Its size is the step's number. */
  History history();

  /**
   * Returns the mesh that the fields are on. Steps return the same object as long as the mesh has
   * not changed.
   *
   * @see StepListener#followsMesh
   */
  Mesh mesh();

  /** Returns the Lip-mesh of {@link #mesh}. */
  LipMesh lipMesh();

  /** Returns the displacement, with as many components for each node as the mesh has dimensions. */
  double[] displacement();

  /** Returns the damage of each element. */
  double[] damage();

  /** Returns the mean strain of each element as a tensor: xx, yy, zz, xy, yz, xz. */
  double[] strain();

  /** Returns the mean stress of each element, with the components of {@link #strain}. */
  double[] stress();

  /** Returns further fields at the nodes by name, such as {@code velocity}, node after node. */
  default Map<String, double[]> nodeFields() {
    return Map.of();
  }

  /** Returns each element's mean of each variable of its material's state, by name. */
  default Map<String, double[]> elementFields() {
    return Map.of();
  }
}
