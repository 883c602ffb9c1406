package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.BitSet;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.model.Behaviour;
import org.lipfield.api.model.MaterialModel;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.model.Zone;
import org.lipfield.lib.topology.Domain;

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
  final MaterialStates states;

  /** The force of gravity on each component of displacement, for each unit of thickness. */
  final double[] weight;

  private final double[] unmoved;
  private final double[] damage;
  private final BitSet nonlinear = new BitSet();

  /** Heat strains a body across its plane too, which plane strain resists. */
  private final boolean heated;

  private final int[] zoneIndex;
  private Zone[] zones = new Zone[0];
  private MaterialModel[] models = new MaterialModel[0];
  private boolean[] trusted = new boolean[0];
  private int[] stateSizes = new int[0];
  private int drivingCount;

  Body(Model model) {
    mesh = model.mesh();
    dimension = mesh.dimension();
    heated = model.loads().hasTemperature();
    zoneIndex = model.materials().zoneIndex();
    damage = new double[mesh.elementCount()];
    setMaterials(model.materials());
    components = models[0].material().components();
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
    states = new MaterialStates(this);
  }

  int elementCount() {
    return damage.length;
  }

  /** Returns the lumped mass ∫ ρ N dV of each node, for each unit of thickness. */
  double[] masses() {
    double[] masses = new double[mesh.nodeCount()];
    for (int element = 0; element < elementCount(); element++) {
      for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
        masses[mesh.node(element, corner)] += mass(element, corner);
      }
    }
    return masses;
  }

  /** Returns what an element gives to the mass of a corner. */
  double mass(int element, int corner) {
    return zone(element).density() * gradients.share(element, corner);
  }

  /** Names an element, for a message. */
  String describe(int element) {
    return "element "
        + (element + 1)
        + ", near "
        + Domain.node(mesh, mesh.node(element, 0)).text(dimension);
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

  int zoneIndex(int element) {
    return zoneIndex[element];
  }

  /** Returns the model of each zone. The array is another after each {@link #setMaterials}. */
  MaterialModel[] models() {
    return models;
  }

  /** Tells whether a zone's model is our own elastic one, whose answers need no check. */
  boolean isTrusted(int zone) {
    return trusted[zone];
  }

  int stateSize(int element) {
    return stateSizes[zoneIndex[element]];
  }

  int drivingCount() {
    return drivingCount;
  }

  Behaviour.Linearity linearity(int element) {
    return models[zoneIndex[element]].linearity();
  }

  /** Takes materials, whose states are laid out as those of the first. */
  void setMaterials(Materials given) {
    zones = given.zones().toArray(Zone[]::new);
    models =
        Arrays.stream(zones)
            .map(zone -> heated ? zone.model().withTransverseStrain() : zone.model())
            .toArray(MaterialModel[]::new);
    stateSizes = Arrays.stream(models).mapToInt(model -> model.newPoint().state.length).toArray();
    drivingCount = given.drivingCount();
    trusted = new boolean[zones.length];
    for (int zone = 0; zone < zones.length; zone++) {
      trusted[zone] = zones[zone].isElastic();
    }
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

  /**
   * Returns the elements whose stiffness depends on their strain, such as damaged ones under a
   * split.
   */
  BitSet nonlinear() {
    return nonlinear;
  }

  private static double greatest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }

  private void classify(int element) {
    Behaviour.Linearity linearity = linearity(element);
    nonlinear.set(
        element,
        linearity == Behaviour.Linearity.GENERAL
            || (linearity == Behaviour.Linearity.SPLIT && damage[element] > 0));
  }
}
