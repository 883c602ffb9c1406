package org.lipfield.lib.adaptation;

import org.lipfield.lib.refinement.Lineage;
import org.lipfield.lib.refinement.RefinableMesh;

/**
 * The mesh that a run has reached. With the case, it is all that further refinement depends on.
 *
 * @param lineage how it comes from the first mesh of the run
 */
public record RefinedMesh(RefinableMesh mesh, Lineage lineage) {
  /** Returns a first mesh. */
  public static RefinedMesh first(RefinableMesh mesh) {
    return new RefinedMesh(mesh, Lineage.unchanged(mesh.mesh()));
  }
}
