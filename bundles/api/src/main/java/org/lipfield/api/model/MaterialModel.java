package org.lipfield.api.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.damage.Potential;
import org.lipfield.api.law.Material;
import org.lipfield.api.law.Parameter;
import org.lipfield.api.law.ParameterException;

/**
 * A {@link ConstitutiveModel} with its values, under a hypothesis: what a solver calls at each
 * integration point. Immutable, and safe to share between threads.
 */
public final class MaterialModel {
  /** The model {@code elastic}, which is a {@link Material} and no more. */
  public static final ConstitutiveModel ELASTIC = new ElasticBehaviour.Model();

  private final ConstitutiveModel model;
  private final Material material;
  private final Map<String, Double> values;
  private final Material given;
  private final Behaviour behaviour;
  private final List<StateVariable> state;
  private final int stateSize;
  private final int drivingCount;
  private final Behaviour.Linearity linearity;
  private final @Nullable Section section;

  private MaterialModel(ConstitutiveModel model, Material material, Map<String, Double> values) {
    this.model = model;
    this.material = material;
    this.values = values;
    given = model.handlesEveryHypothesis() ? material : material.asSolid();
    behaviour = Objects.requireNonNull(model.behaviour(given, values));
    state = List.copyOf(behaviour.state());
    stateSize = state.stream().mapToInt(StateVariable::size).sum();
    drivingCount = behaviour.drivingCount();
    linearity = state.isEmpty() ? behaviour.linearity() : Behaviour.Linearity.GENERAL;
    section =
        given.components() == material.components() ? null : new Section(material.hypothesis());
  }

  /**
   * Returns a material.
   *
   * @param material the elasticity, the damage law and the hypothesis
   * @param values the model's own parameters by name, as in a case file
   * @throws ParameterException if one is unknown, missing or out of range
   */
  public static MaterialModel of(
      ConstitutiveModel model, Material material, Map<String, Double> values) {
    return new MaterialModel(model, material, Parameter.resolve(model.parameters(), values));
  }

  /** Returns the elasticity, the damage law and the hypothesis. */
  public Material material() {
    return material;
  }

  /** Returns the model's parameters as they were given, with the defaults of the others. */
  public Map<String, Double> values() {
    return values;
  }

  /** Does what {@link Material#withTransverseStrain} does. */
  public MaterialModel withTransverseStrain() {
    Material wider = material.withTransverseStrain();
    return wider == material ? this : new MaterialModel(model, wider, values);
  }

  /** Returns the parts of a point's state, in order. */
  public List<StateVariable> state() {
    return state;
  }

  /** Returns how stress depends on strain. */
  public Behaviour.Linearity linearity() {
    return linearity;
  }

  /** Returns a point with the components of the hypothesis, at rest and with no history. */
  public MaterialPoint newPoint() {
    MaterialPoint point = new MaterialPoint(material.components(), stateSize, drivingCount);
    point.solid = section == null ? null : new MaterialPoint(6, stateSize, drivingCount);
    return point;
  }

  /**
   * Computes a point's outputs from its inputs. The state is replaced, so put back that of the
   * start of the step before each call.
   *
   * @throws IllegalStateException if in plane stress no strain frees the faces of stress
   */
  public void respond(MaterialPoint point) {
    if (section == null) {
      point.clearOutputs();
      behaviour.respond(point);
    } else {
      section.respond(behaviour, point, Objects.requireNonNull(point.solid));
    }
  }

  /**
   * Compares stress with the energy, the tangent with the stress and the potential with its
   * derivatives, by finite differences, and checks that the potential is convex.
   *
   * @param paths how many seeded paths of strain to try; four take about a millisecond
   * @throws ParameterException that names the first fault, and the strain at which it shows
   */
  public void check(int paths) {
    new ModelChecks(section == null ? this : new MaterialModel(model, given, values)).run(paths);
  }

  /** Returns the zz strain of a point that has just responded. */
  public double transverseStrain(MaterialPoint point) {
    return point.solid == null ? material.transverseStrain(point.strain) : point.solid.strain[2];
  }

  /** Returns the zz stress of a point that has just responded. */
  public double transverseStress(MaterialPoint point) {
    MaterialPoint whole = point.solid == null ? point : point.solid;
    return whole.stress.length > 3
        ? whole.stress[2]
        : material.transverseStress(point.strain, point.damage);
  }

  /**
   * Returns the energy density as a function of damage, for a damage update. The arrays are not
   * copied, so the potential follows their changes.
   *
   * @param driving for each of {@link MaterialPoint#driving}, its mean in each element
   */
  public Potential potential(double[]... driving) {
    return behaviour.potential(given, driving);
  }
}
