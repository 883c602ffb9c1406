package org.lipfield.lib.binding;

import java.util.Arrays;
import org.lipfield.api.InputException;
import org.lipfield.api.SolveException;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.LipMeshBuilder;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.casefile.MeshDefinition;
import org.lipfield.lib.model.Constraint;
import org.lipfield.lib.numerics.IntList;
import org.lipfield.lib.providers.InstalledProviders;
import org.lipfield.lib.providers.ProviderRegistry;

/** Builds the Lip-mesh of a case. */
public final class LipMeshes {
  private LipMeshes() {}

  /** Returns the Lip-mesh, whose measures are volumes for a unit of thickness. */
  static LipMesh build(MeshDefinition body, Mesh mesh, LipMeshBuilder builder) {
    LipMesh lipMesh;
    try {
      lipMesh = builder.build(mesh);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          body.source(), "the mesh has no Lip-mesh: " + e.getMessage(), "Repair the mesh");
    }
    return body.hypothesis() == Hypothesis.AXISYMMETRIC ? revolved(lipMesh) : lipMesh;
  }

  /**
   * Returns the builder for a constraint.
   *
   * @throws SolveException if none is installed
   */
  public static LipMeshBuilder builder(
      Constraint constraint, ProviderRegistry<LipMeshBuilder> builders) {
    if (constraint != Constraint.NEIGHBOURS) {
      return InstalledProviders.best(builders);
    }
    return builders
        .named(constraint.key())
        .orElseThrow(
            () ->
                new SolveException(
                    "no Lip-mesh provider is named neighbours. Install a bundle that provides it."))
        .service();
  }

  /** Pappus: a ring's volume is its section times 2π r of its centroid. */
  private static LipMesh revolved(LipMesh section) {
    double[] coordinates = new double[2 * section.vertexCount()];
    Arrays.setAll(coordinates, k -> section.coordinate(k / 2, k % 2));
    double[] measures = new double[section.vertexCount()];
    Arrays.setAll(measures, k -> 2 * Math.PI * section.coordinate(k, 0) * section.measure(k));
    int[] offsets = new int[section.simplexCount() + 1];
    IntList vertices = new IntList();
    for (int simplex = 0; simplex < section.simplexCount(); simplex++) {
      for (int corner = 0; corner < section.simplexSize(simplex); corner++) {
        vertices.add(section.vertex(simplex, corner));
      }
      offsets[simplex + 1] = vertices.size();
    }
    return LipMesh.of(2, coordinates, measures, offsets, vertices.toArray());
  }
}
