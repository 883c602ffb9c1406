package org.lipfield.lib.casefile;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.lib.casefile.toml.Places;
import org.lipfield.lib.model.SolverSettings;

/**
 * A case as it was given, typed and checked as far as it can be with no mesh. It fits any mesh of
 * its dimension. It names its laws and holds none, so it keeps no provider's classes alive.
 *
 * @param file the case file, or a name for a case that was built in code
 * @param materials the main material, then that of each region
 * @param defaults the parameters that the main material leaves to its law and its model
 * @param commitments what no swap may change, for each material
 * @param regions the elements of each material after the main one
 * @param places those of the tables
 * @param settings the case with its overrides and defaults, to be shown and not to be parsed
 */
public record CaseDefinition(
    Path file,
    MeshDefinition mesh,
    List<MaterialDefinition> materials,
    Map<String, Double> defaults,
    List<Commitments> commitments,
    List<Selection> regions,
    List<CrackDefinition> cracks,
    List<BoundaryDefinition> boundaries,
    LoadingDefinition loading,
    SolverSettings solver,
    Places places,
    Map<String, Object> settings) {

  /** Returns what body the mesh stands for. */
  public Hypothesis hypothesis() {
    return mesh.hypothesis();
  }

  /** Returns the values that the load, or in dynamics the time, is known to take. */
  public double[] visitedLoads() {
    return LoadingDefinition.scope(loading.control(), hypothesis().dimension()).visited();
  }
}
