package org.lipfield.simulation.run;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.LipMeshBuilder;
import org.lipfield.api.mesh.Mesh;

/** Builds the Lip-meshes of one run as a series, for as long as one provider stays the choice. */
final class LipMeshSeries implements LipMeshBuilder {
  private final Supplier<LipMeshBuilder> choice;
  private @Nullable LipMeshBuilder chosen;
  private @Nullable LipMeshBuilder series;

  LipMeshSeries(Supplier<LipMeshBuilder> choice) {
    this.choice = choice;
  }

  @Override
  public LipMesh build(Mesh mesh) {
    LipMeshBuilder builder = choice.get();
    if (series == null || builder != chosen) {
      chosen = builder;
      series = builder.series();
    }
    return series.build(mesh);
  }
}
