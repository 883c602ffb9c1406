package org.lipfield.lib.model;

import java.util.List;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;

/**
 * A body, its materials and how it is held and loaded.
 *
 * @param lipMesh joins only elements that can damage. Its measures are volumes for each unit of
 *     thickness
 * @param slopeLengths the length that bounds the slope at each element: l, less any mesh correction
 * @param thickness that of a plane body, and 1 for a solid or a whole ring
 * @param bBar true if each element takes the mean of its dilatation at all its points
 * @param initialDamage the admissible field that a run starts or resumes from
 */
public record Model(
    Mesh mesh,
    LipMesh lipMesh,
    double[] slopeLengths,
    Hypothesis hypothesis,
    double thickness,
    boolean bBar,
    Materials materials,
    Loads loads,
    double[] initialDamage) {
  /** Returns the boundaries. */
  public List<Boundary> boundaries() {
    return loads.boundaries();
  }

  /** Tells whether the equilibrium at one load, scaled, is that at any other of the same sign. */
  public boolean isScalable() {
    return loads.areProportional() && materials.areHomogeneous();
  }

  /** Returns ∫ Yc h(d) dV, for the whole thickness. */
  public double dissipation(double[] damage) {
    double sum = 0;
    for (int e = 0; e < damage.length; e++) {
      sum +=
          damage[e] == 0
              ? 0
              : lipMesh.measure(e) * materials.of(e).material().dissipation(damage[e]);
    }
    return thickness * sum;
  }

  /** Returns this model with other materials, so that a law that has left can be unloaded. */
  public Model with(Materials others) {
    return new Model(
        mesh, lipMesh, slopeLengths, hypothesis, thickness, bBar, others, loads, initialDamage);
  }

  /** Returns this model with the same elements on other nodes, as when a crack is released. */
  public Model with(Mesh cut, Loads onCut) {
    return new Model(
        cut, lipMesh, slopeLengths, hypothesis, thickness, bBar, materials, onCut, initialDamage);
  }
}
