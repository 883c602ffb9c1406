package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.BitSet;
import org.lipfield.api.law.Material;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.model.Zone;

/** The discretised body, with the materials, damage and loads that it has now. */
final class Body {
  /** No lever in a specimen multiplies a displacement by so much. */
  private static final double OUTRUN = 1e3;

  final Mesh mesh;
  final int dimension;

  /** The number of components of a strain. */
  final int components;

  final ShapeGradients gradients;
  final StrainOperator operator;
  final DofMap dofs;
  final AppliedLoads loads;

  /** The force of gravity on each component of displacement, for each unit of thickness. */
  final double[] weight;

  private final double[] unmoved;
  private final double[] damage;
  private final BitSet nonlinear = new BitSet();

  /** Heat strains a body across its plane too, which plane strain resists. */
  private final boolean heated;

  private final int[] zoneIndex;
  private Zone[] zones = new Zone[0];
  private Material[] materials = new Material[0];

  Body(Model model) {
    mesh = model.mesh();
    dimension = mesh.dimension();
    heated = model.loads().hasTemperature();
    zoneIndex = model.materials().zoneIndex();
    damage = new double[mesh.elementCount()];
    setMaterials(model.materials());
    components = materials[0].components();
    gradients = new ShapeGradients(mesh, model.hypothesis(), components == 4, model.bBar());
    operator = StrainOperator.of(components, model.hypothesis(), model.bBar());
    dofs = new DofMap(mesh, model.hypothesis(), model.boundaries());
    weight = new double[dofs.components()];
    unmoved = new double[weight.length];
    if (model.loads().hasGravity()) {
      double[] masses = masses();
      Arrays.setAll(weight, k -> masses[k / dimension] * model.loads().gravity()[k % dimension]);
    }
    loads = new AppliedLoads(model.loads(), dimension, weight);
  }

  int elementCount() {
    return damage.length;
  }

  /** Returns the lumped mass ∫ ρ N dV of each node, for each unit of thickness. */
  double[] masses() {
    double[] masses = new double[mesh.nodeCount()];
    for (int element = 0; element < elementCount(); element++) {
      for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
        masses[mesh.node(element, corner)] +=
            zone(element).density() * gradients.share(element, corner);
      }
    }
    return masses;
  }

  /** Returns the component of the mesh's displacement that is an element's k-th. */
  int component(int element, int k) {
    return dimension * mesh.node(element, k / dimension) + k % dimension;
  }

  /** Returns f · u of some loads' forces, less what they do through imposed displacements. */
  double workOf(AppliedLoads applied, double[] state) {
    double sum = 0;
    for (int component : applied.pushed) {
      sum += applied.forces[component] * dofs.displacement(component, state, unmoved);
    }
    return sum;
  }

  /** Tells whether a state is far greater than any displacement that is imposed. */
  boolean outrunsItsSupports(double[] state) {
    return greatest(dofs.displacements(state, loads.imposed)) > OUTRUN * greatest(loads.imposed);
  }

  Zone zone(int element) {
    return zones[zoneIndex[element]];
  }

  Material material(int element) {
    return materials[zoneIndex[element]];
  }

  void setMaterials(Materials given) {
    zones = given.zones().toArray(Zone[]::new);
    materials =
        Arrays.stream(zones)
            .map(zone -> heated ? zone.material().withTransverseStrain() : zone.material())
            .toArray(Material[]::new);
    for (int element = 0; element < damage.length; element++) {
      classify(element);
    }
  }

  /** Returns α ΔT of an element under some loads. */
  double thermalStrain(int element, AppliedLoads under) {
    return heated ? zone(element).expansion() * under.temperature[element] : 0;
  }

  boolean isHeated() {
    return heated;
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

  /** Returns the elements whose stiffness depends on their strain: damaged ones, under a split. */
  BitSet nonlinear() {
    return nonlinear;
  }

  private static double greatest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }

  private void classify(int element) {
    nonlinear.set(element, damage[element] > 0 && !material(element).isSymmetric());
  }
}
