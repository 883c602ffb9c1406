package org.lipfield.lib.model;

import java.util.List;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;

/**
 * A plane body, its materials and how it is held and loaded.
 *
 * @param lipMesh joins only elements that can damage
 * @param slopeLengths the length that bounds the slope at each element: l, less any mesh correction
 * @param initialDamage the admissible field that a run starts or resumes from
 */
public record Model(
    Mesh mesh,
    LipMesh lipMesh,
    double[] slopeLengths,
    Hypothesis hypothesis,
    double thickness,
    Materials materials,
    List<Boundary> boundaries,
    double[] initialDamage) {
  /** Returns this model with other materials, so that a law that has left can be unloaded. */
  public Model with(Materials others) {
    return new Model(
        mesh, lipMesh, slopeLengths, hypothesis, thickness, others, boundaries, initialDamage);
  }
}
