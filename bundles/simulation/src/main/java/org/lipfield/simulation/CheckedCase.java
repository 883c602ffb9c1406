package org.lipfield.simulation;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.simulation.Analysis;
import org.lipfield.api.simulation.History;
import org.lipfield.api.simulation.Outcome;
import org.lipfield.api.simulation.RunOptions;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.providers.InstalledProviders;
import org.lipfield.simulation.griffith.Griffith;
import org.lipfield.simulation.load.LoadedCase;
import org.lipfield.simulation.run.Run;

/** A case as callers see it. It looks its providers up anew for each run. */
final class CheckedCase implements Analysis {
  private final LoadedCase loaded;
  private final BoundCase bound;
  private final InstalledProviders providers;

  CheckedCase(LoadedCase loaded, InstalledProviders providers) {
    this.loaded = loaded;
    bound = loaded.bound();
    this.providers = providers;
  }

  @Override
  public Path file() {
    return bound.definition().file();
  }

  @Override
  public Map<String, Object> settings() {
    return bound.definition().settings();
  }

  @Override
  public Map<String, Map<String, Double>> derived() {
    return loaded.derived();
  }

  @Override
  public List<String> warnings() {
    return loaded.warnings();
  }

  @Override
  public Mesh mesh() {
    return bound.mesh();
  }

  @Override
  public LipMesh lipMesh() {
    return bound.lipMesh();
  }

  @Override
  public List<String> boundaries() {
    return bound.boundaries().stream().map(Boundary::name).toList();
  }

  @Override
  public Outcome run(RunOptions options) {
    return Run.of(this, loaded, providers, options);
  }

  @Override
  public History griffith(String group) {
    return Griffith.along(group, bound, providers);
  }
}
