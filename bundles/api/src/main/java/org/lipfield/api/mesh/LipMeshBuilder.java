package org.lipfield.api.mesh;

import org.osgi.annotation.versioning.ConsumerType;

/** A service that joins the centroids of a mesh. It is called from any thread. */
@ConsumerType
public interface LipMeshBuilder {
  /**
   * Returns a Lip-mesh that lies in the body, has its topology, and ties each element that has a
   * neighbour to another. It crosses no hole and no slit.
   *
   * @throws IllegalArgumentException if the mesh has a dimension or an element that this builder
   *     cannot handle
   */
  LipMesh build(Mesh mesh);
}
