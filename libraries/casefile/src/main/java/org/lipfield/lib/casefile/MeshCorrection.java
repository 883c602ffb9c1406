package org.lipfield.lib.casefile;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.lib.casefile.toml.Table;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.SolverSettings;
import org.lipfield.lib.topology.Domain;

/** Finds the length that bounds the slope of damage at each element. */
final class MeshCorrection {
  private MeshCorrection() {}

  static double[] slopeLengths(
      Table top,
      MaterialTables materials,
      int[] zoneIndex,
      Domain domain,
      LipMesh lipMesh,
      Hypothesis hypothesis,
      List<Boundary> boundaries,
      SolverSettings solver,
      Consumer<String> warnings) {
    List<MaterialDefinition> definitions = materials.definitions();
    return Arrays.stream(zoneIndex).mapToDouble(zone -> definitions.get(zone).length()).toArray();
  }
}
