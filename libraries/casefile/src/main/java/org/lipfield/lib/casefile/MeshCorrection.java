package org.lipfield.lib.casefile;

import java.util.List;
import java.util.function.Consumer;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.law.Material;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.lib.casefile.toml.Table;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.SolverSettings;
import org.lipfield.lib.topology.Domain;

/**
 * Finds the length that bounds the slope of damage at each element.
 *
 * <p>On a mesh, the wedge of damage has a flat top of some width w, so a crack dissipates Yc (2 l
 * ∫h + w h(1)). Bounding the slope with l − w h(1) / 2∫h brings that back to Gc.
 */
final class MeshCorrection {
  /** The width w over the element size. */
  private static final double WIDTH = 0.4;

  /** The share of l that is always left. */
  private static final double SHORTEST = 0.5;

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
    double[] lengths = new double[zoneIndex.length];
    for (int element = 0; element < lengths.length; element++) {
      MaterialDefinition definition = definitions.get(zoneIndex[element]);
      double length = definition.length();
      lengths[element] = length;
      if (definition.corrected()) {
        Material material = materials.zones().get(zoneIndex[element]).material();
        double excess = WIDTH * domain.size(element) * material.dissipation(1) / material.gc();
        lengths[element] *= Math.max(SHORTEST, 1 - excess);
      }
    }
    return lengths;
  }
}
