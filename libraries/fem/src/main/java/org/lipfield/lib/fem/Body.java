package org.lipfield.lib.fem;

import java.util.Arrays;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Model;

/** A discretised model: the terms of its potential, its unknowns and its weight. */
final class Body {
  final Mesh mesh;
  final int dimension;
  final double thickness;
  final Bulk bulk;
  final Terms terms;
  final DofMap dofs;

  /** The force of gravity on each component of displacement. */
  final double[] weight;

  /** Loads that are all 0, from which those at any load are made. They are never moved. */
  final AppliedLoads unloaded;

  Body(Model model) {
    mesh = model.mesh();
    dimension = mesh.dimension();
    thickness = model.thickness();
    bulk = new Bulk(model);
    terms = new Terms(bulk, model.terms());
    dofs = new DofMap(mesh, model.hypothesis(), model.boundaries());
    weight = new double[dofs.components()];
    if (model.loads().hasGravity()) {
      double[] masses = masses();
      Arrays.setAll(weight, k -> masses[k / dimension] * model.loads().gravity()[k % dimension]);
    }
    unloaded = new AppliedLoads(model.loads(), dimension, weight);
  }

  int elementCount() {
    return mesh.elementCount();
  }

  /** Returns the lumped mass ∫ ρ N dV of each node. */
  double[] masses() {
    double[] masses = new double[mesh.nodeCount()];
    for (int piece = 0; piece < terms.pieces(); piece++) {
      for (int k = 0; k < terms.nodeCount(piece); k++) {
        masses[terms.node(piece, k)] += terms.of(piece).mass(piece, k);
      }
    }
    return masses;
  }

  /** Returns f · u of some loads' forces, less what they do through imposed displacements. */
  double workOf(AppliedLoads loads, double[] state) {
    double sum = 0;
    for (int component : loads.pushed) {
      sum += loads.forces[component] * dofs.displacement(component, state, unloaded.imposed);
    }
    return sum;
  }

  /** Takes materials, whose states are laid out as those of the first. */
  void setMaterials(Materials materials) {
    bulk.setMaterials(materials);
    for (int element = 0; element < elementCount(); element++) {
      terms.classify(element);
    }
  }

  /** Sets an element's damage, and tells whether that changed it. */
  boolean setDamage(int element, double value) {
    if (bulk.damage(element) == value) {
      return false;
    }
    bulk.setDamage(element, value);
    terms.classify(element);
    return true;
  }

  /**
   * Takes the history of every piece at the start of a step, as {@link MaterialStates#set} does.
   */
  void setHistory(double[] states) {
    terms.history.set(states);
    bulk.kept().invalidate();
  }
}
