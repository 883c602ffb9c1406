package org.lipfield.lib.fem;

import java.util.Arrays;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.api.model.Behaviour;
import org.lipfield.api.model.MaterialModel;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.model.Zone;

/**
 * The term ∫ ψ(ε, d) dV, with the materials and damage that it has now. Its pieces are elements.
 */
final class Bulk implements DiscreteTerm {
  final Mesh mesh;

  /** The number of components of a strain. */
  final int components;

  final ShapeGradients gradients;
  final StrainOperator operator;

  /** Heat strains a body across its plane too, which plane strain resists. */
  final boolean heated;

  private final double[] damage;
  private final int[] zoneIndex;
  private Zone[] zones = new Zone[0];
  private MaterialModel[] models = new MaterialModel[0];
  private boolean[] elastic = new boolean[0];
  private int[] stateSizes = new int[0];
  private int drivingCount;
  private int materialsVersion;
  private KeptPoints kept = KeptPoints.none();

  Bulk(Model model) {
    mesh = model.mesh();
    heated = model.loads().hasTemperature();
    zoneIndex = model.materials().zoneIndex();
    damage = new double[mesh.elementCount()];
    setMaterials(model.materials());
    components = models[0].material().components();
    gradients = new ShapeGradients(mesh, model.hypothesis(), components == 4, model.bBar());
    operator = StrainOperator.of(components, model.hypothesis(), model.bBar());
  }

  @Override
  public int end() {
    return damage.length;
  }

  @Override
  public int nodeCount(int element) {
    return mesh.cornerCount(element);
  }

  @Override
  public int node(int element, int corner) {
    return mesh.node(element, corner);
  }

  @Override
  public int stateSize(int element) {
    return gradients.points(mesh.cornerCount(element)) * stateSizes[zoneIndex[element]];
  }

  @Override
  public boolean isNonlinear(int element) {
    Behaviour.Linearity linearity = model(element).linearity();
    return linearity == Behaviour.Linearity.GENERAL
        || (linearity == Behaviour.Linearity.SPLIT && damage[element] > 0);
  }

  @Override
  public boolean isHomogeneous(int element) {
    return !heated && model(element).linearity() != Behaviour.Linearity.GENERAL;
  }

  @Override
  public double mass(int element, int corner) {
    return zone(element).density() * gradients.share(element, corner);
  }

  @Override
  public double length(int element) {
    return zone(element).material().length();
  }

  @Override
  public PieceValues newValues(MaterialStates history, boolean drives) {
    return new ElementValues(this, history, drives);
  }

  Zone zone(int element) {
    return zones[zoneIndex[element]];
  }

  int zoneIndex(int element) {
    return zoneIndex[element];
  }

  int zoneCount() {
    return zones.length;
  }

  MaterialModel model(int element) {
    return models[zoneIndex[element]];
  }

  /** Tells whether an element has the built-in elastic model, whose answers need no check. */
  boolean isElastic(int element) {
    return elastic[zoneIndex[element]];
  }

  int drivingCount() {
    return drivingCount;
  }

  /** Returns α ΔT of an element under some loads. */
  double thermalStrain(int element, AppliedLoads loads) {
    return heated ? zone(element).expansion() * loads.temperature[element] : 0;
  }

  double damage(int element) {
    return damage[element];
  }

  void setDamage(int element, double value) {
    damage[element] = value;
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
    elastic = new boolean[zones.length];
    for (int zone = 0; zone < zones.length; zone++) {
      elastic[zone] = zones[zone].isElastic();
    }
    materialsVersion++;
    kept.clear();
  }

  /** Returns a number that is another after each {@link #setMaterials}. */
  int materialsVersion() {
    return materialsVersion;
  }

  /** Keeps responses from now on, for a solver that visits each iterate several times. */
  void keepResponses() {
    kept = KeptPoints.withinHeap(damage.length);
  }

  KeptPoints kept() {
    return kept;
  }
}
