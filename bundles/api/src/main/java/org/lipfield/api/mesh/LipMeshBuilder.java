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

  /**
   * Returns a builder for a series of meshes, each of which is mostly the last one, as under
   * refinement. It gives what {@link #build} gives, but may remember its last mesh to save work, so
   * one thread uses it at a time.
   */
  default LipMeshBuilder series() {
    return this;
  }
}
