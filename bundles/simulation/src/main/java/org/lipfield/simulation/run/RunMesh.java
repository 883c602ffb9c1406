package org.lipfield.simulation.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.mesh.LipMeshBuilder;
import org.lipfield.lib.adaptation.RefinedMesh;
import org.lipfield.lib.adaptation.RefiningCase;
import org.lipfield.lib.analysis.Adaptation;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.model.Zone;
import org.lipfield.lib.refinement.RefinableMesh;
import org.lipfield.simulation.checkpoint.SavedMesh;
import org.lipfield.simulation.load.LoadedCase;

/** The mesh that a run is on: its first, or one that it has refined. */
final class RunMesh {
  private final BoundCase first;
  private final Optional<RefiningCase> refining;
  private @Nullable RefinableMesh stored;
  private Optional<SavedMesh> saved = Optional.empty();

  /**
   * Starts on the first mesh, or on one that was saved.
   *
   * @param zones gives the materials, which only a case that refines needs
   */
  RunMesh(
      LoadedCase loaded,
      Optional<SavedMesh> saved,
      Supplier<List<Zone>> zones,
      LipMeshBuilder builder) {
    first = loaded.bound();
    refining =
        loaded
            .refinable()
            .map(
                mesh ->
                    saved.map(each -> each.restore(first.mesh())).orElse(RefinedMesh.first(mesh)))
            .map(mesh -> new RefiningCase(first, mesh, zones.get(), builder));
  }

  /** Returns the case on it. */
  BoundCase bound() {
    return refining.map(RefiningCase::bound).orElse(first);
  }

  Optional<Adaptation> adaptation() {
    return refining.map(Adaptation.class::cast);
  }

  /** A step begins, after steps that stored so much elastic energy at most. */
  void begin(double peakEnergy) {
    refining.ifPresent(each -> each.setPeakEnergy(peakEnergy));
  }

  /** Returns what a checkpoint keeps of it, which is nothing of the first mesh. */
  Optional<SavedMesh> saved() {
    RefinedMesh mesh = refining.map(RefiningCase::mesh).orElse(null);
    if (mesh != null && mesh.mesh() != stored && mesh.lineage().changed()) {
      stored = mesh.mesh();
      saved = Optional.of(SavedMesh.of(mesh));
    }
    return saved;
  }
}
