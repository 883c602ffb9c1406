package org.lipfield.lib.model;

import java.util.List;
import java.util.stream.Stream;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.model.Behaviour;

/**
 * A body, its materials and how it is held and loaded.
 *
 * @param lipMesh joins only elements that can damage. Its measures are volumes for each unit of
 *     thickness
 * @param slopeLengths the length that bounds the slope at each element: l, less any mesh correction
 * @param thickness that of a plane body, and 1 for a solid or a whole ring
 * @param bBar true if each element takes the mean of its dilatation at all its points
 * @param initialDamage the admissible field that a run starts or resumes from
 * @param terms what has energy beside the bulk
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
    double[] initialDamage,
    List<Term> terms) {

  /** Returns the boundaries. */
  public List<Boundary> boundaries() {
    return loads.boundaries();
  }

  /** Tells whether the equilibrium at one load, scaled, is that at any other of the same sign. */
  public boolean isScalable() {
    return loads.areProportional() && isHomogeneous();
  }

  /** Tells whether the force of every term doubles when displacement does, heat aside. */
  public boolean isHomogeneous() {
    return materials.areHomogeneous()
        && terms.stream().allMatch(term -> term.linearity() != Behaviour.Linearity.GENERAL);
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
        mesh,
        lipMesh,
        slopeLengths,
        hypothesis,
        thickness,
        bBar,
        others,
        loads,
        initialDamage,
        terms);
  }

  /** Returns this model with the same elements on other nodes, as when a crack is released. */
  public Model with(Mesh cut, Loads onCut) {
    return new Model(
        cut,
        lipMesh,
        slopeLengths,
        hypothesis,
        thickness,
        bBar,
        materials,
        onCut,
        initialDamage,
        terms);
  }

  /** Returns this model with one more term in its potential. */
  public Model with(Term term) {
    List<Term> more = Stream.concat(terms.stream(), Stream.of(term)).toList();
    return new Model(
        mesh,
        lipMesh,
        slopeLengths,
        hypothesis,
        thickness,
        bBar,
        materials,
        loads,
        initialDamage,
        more);
  }
}
