package org.lipfield.api.refinement;

import org.lipfield.api.mesh.Mesh;
import org.osgi.annotation.versioning.ProviderType;

/** The service that refines plane and solid meshes. Any number of threads may call it at once. */
@ProviderType
public interface MeshRefiner {
  /**
   * Returns the first refinement of a conforming mesh, which only cuts its other shapes into
   * triangles or tetrahedra. Curved boundaries are read from this mesh, so start once, and go on
   * with {@link Refinement#refine}.
   *
   * @throws IllegalArgumentException if the mesh has one dimension, an element is flat or of an
   *     unknown shape, or a group names what the mesh lacks
   */
  Refinement start(Mesh mesh);
}
