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
import org.lipfield.lib.casefile.Case;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.providers.InstalledProviders;
import org.lipfield.simulation.griffith.Griffith;
import org.lipfield.simulation.run.Run;

/** A case as callers see it. It looks its providers up anew for each run. */
final class CheckedCase implements Analysis {
  private final Case checked;
  private final InstalledProviders providers;

  CheckedCase(Case checked, InstalledProviders providers) {
    this.checked = checked;
    this.providers = providers;
  }

  @Override
  public Path file() {
    return checked.file();
  }

  @Override
  public Map<String, Object> settings() {
    return checked.settings();
  }

  @Override
  public Map<String, Map<String, Double>> derived() {
    return checked.derived();
  }

  @Override
  public List<String> warnings() {
    return checked.warnings();
  }

  @Override
  public Mesh mesh() {
    return checked.mesh();
  }

  @Override
  public LipMesh lipMesh() {
    return checked.lipMesh();
  }

  @Override
  public List<String> boundaries() {
    return checked.boundaries().stream().map(Boundary::name).toList();
  }

  @Override
  public Outcome run(RunOptions options) {
    return Run.of(this, checked, providers, options);
  }

  @Override
  public History griffith(String group) {
    return Griffith.along(group, checked, providers);
  }
}
