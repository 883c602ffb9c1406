package org.lipfield.lib.fem;

import java.util.BitSet;
import org.lipfield.api.law.Material;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.numerics.Incidence;

/** The discretised body, with the materials, damage and direction of load that it has now. */
final class Body {
  final Mesh mesh;
  final ShapeGradients quadrature;
  final DofMap kinematics;

  /** The elements at each unknown. */
  final Incidence incidence;

  private final double[] damage;
  private final BitSet nonlinear = new BitSet();
  private Materials materials;
  private double direction = 1;

  Body(Model model) {
    mesh = model.mesh();
    quadrature = new ShapeGradients(mesh);
    kinematics = new DofMap(mesh, model.boundaries());
    incidence =
        new Incidence(
            kinematics.count(), mesh.elementCount(), kinematics::termCount, this::unknown);
    damage = new double[mesh.elementCount()];
    materials = model.materials();
  }

  int elementCount() {
    return damage.length;
  }

  /** Returns the unknown of an element's k-th term, or {@link DofMap#NONE}. */
  int unknown(int element, int k) {
    return kinematics.unknown(kinematics.term(element, k));
  }

  /** Returns the unknowns of some elements. */
  BitSet unknownsOf(BitSet elements) {
    BitSet unknowns = new BitSet();
    for (int e = elements.nextSetBit(0); e >= 0; e = elements.nextSetBit(e + 1)) {
      for (int k = kinematics.termCount(e) - 1; k >= 0; k--) {
        int unknown = unknown(e, k);
        if (unknown != DofMap.NONE) {
          unknowns.set(unknown);
        }
      }
    }
    return unknowns;
  }

  /** Returns the elements at some unknowns. */
  BitSet elementsAt(BitSet unknowns) {
    BitSet elements = new BitSet();
    for (int u = unknowns.nextSetBit(0); u >= 0; u = unknowns.nextSetBit(u + 1)) {
      for (int k = incidence.start(u); k < incidence.end(u); k++) {
        elements.set(incidence.cell(k));
      }
    }
    return elements;
  }

  Material material(int element) {
    return materials.of(element).material();
  }

  void setMaterials(Materials materials) {
    this.materials = materials;
    for (int element = 0; element < damage.length; element++) {
      classify(element);
    }
  }

  double damage(int element) {
    return damage[element];
  }

  /** Sets an element's damage, and tells whether that changed it. */
  boolean setDamage(int element, double value) {
    if (damage[element] == value) {
      return false;
    }
    damage[element] = value;
    classify(element);
    return true;
  }

  /** Returns the elements whose stiffness depends on their strain: damaged ones with β below 1. */
  BitSet nonlinear() {
    return nonlinear;
  }

  /** Returns the sign of the load. Unknowns are for a load of 1; strains take this sign. */
  double direction() {
    return direction;
  }

  void setDirection(double direction) {
    this.direction = direction;
  }

  private void classify(int element) {
    nonlinear.set(element, damage[element] > 0 && !material(element).isSymmetric());
  }
}
