package org.lipfield.simulation.checkpoint;

import java.io.IOException;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.adaptation.RefinedMesh;
import org.lipfield.lib.refinement.Lineage;
import org.lipfield.lib.refinement.StoredMesh;

/** A refined mesh, as a checkpoint holds it. The arrays are never changed. */
public final class SavedMesh {
  private final StoredMesh mesh;
  private final int[] parents;
  private final int[] edges;

  private SavedMesh(StoredMesh mesh, int[] parents, int[] edges) {
    this.mesh = mesh;
    this.parents = parents;
    this.edges = edges;
  }

  /** Returns the arrays of a mesh. */
  public static SavedMesh of(RefinedMesh refined) {
    return new SavedMesh(
        refined.mesh().store(), refined.lineage().parents(), refined.lineage().halvedEdges());
  }

  static SavedMesh read(Decoder in) throws IOException {
    return new SavedMesh(new StoredMesh(in.integers(), in.numbers()), in.integers(), in.integers());
  }

  /** Returns the mesh, given the first of its run. */
  public RefinedMesh restore(Mesh first) {
    return new RefinedMesh(mesh.restore(first), Lineage.ofBisections(first, parents, edges));
  }

  void write(Encoder out) throws IOException {
    out.integers(mesh.integers());
    out.numbers(mesh.reals());
    out.integers(parents);
    out.integers(edges);
  }

  long bytes() {
    return (long) Integer.BYTES * (mesh.integers().length + parents.length + edges.length)
        + (long) Double.BYTES * mesh.reals().length;
  }
}
