package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.lipfield.api.model.MaterialModel;
import org.lipfield.api.model.MaterialPoint;
import org.lipfield.api.model.StateVariable;

/** A displaced body, with its whole thickness. The arrays are the caller's to keep. */
public final class Fields {
  private final double[] displacement;
  private final double[] forces;
  private final double[] strain;
  private final double[] stress;
  private final double[] thermalForces;
  private final double[] states;
  private final Map<String, double[]> variables = new TreeMap<>();
  private final double thickness;
  private double storedEnergy;
  private double plasticWork;
  private double weightWork;

  /** Evaluates a body, given each component of its displacement. */
  Fields(Body body, double thickness, double[] displacement) {
    this.thickness = thickness;
    this.displacement = displacement;
    forces = new double[displacement.length];
    for (int component = 0; component < forces.length; component++) {
      forces[component] -= thickness * body.weight[component];
      weightWork += thickness * body.weight[component] * displacement[component];
    }
    strain = new double[6 * body.elementCount()];
    stress = new double[strain.length];
    thermalForces = new double[body.loads.temperature.length];
    states = new double[body.states.size()];
    ElementValues element = new ElementValues(body, false);
    double[] atCorners = new double[ElementValues.MAX_DOFS];
    for (int index = 0; index < body.elementCount(); index++) {
      element.selectDisplaced(index, displacement);
      add(body, element, index, atCorners);
    }
  }

  /** Returns each component of each node's displacement. */
  public double[] displacement() {
    return displacement;
  }

  /** Returns what supports and loads apply at each node: the internal force less the weight. */
  public double[] forces() {
    return forces;
  }

  /** Returns the mean of each element, with its thermal part: xx, yy, zz, xy, yz, xz. */
  public double[] strain() {
    return strain;
  }

  /** Returns the mean of each element, with the components of {@link #strain}. */
  public double[] stress() {
    return stress;
  }

  /** Returns −∫ α tr σ dV of each element of a heated body: the work of one more degree. */
  public double[] thermalForces() {
    return thermalForces;
  }

  /** Returns the history of every integration point, for the next step to start from. */
  public double[] states() {
    return states;
  }

  /** Returns each element's mean of each {@link StateVariable}, which is 0 where it has none. */
  public Map<String, double[]> variables() {
    return variables;
  }

  /** Returns the elastic energy that the whole body stores. */
  public double storedEnergy() {
    return storedEnergy;
  }

  /** Returns the integral of {@link MaterialPoint#plasticWork}. */
  public double plasticWork() {
    return plasticWork;
  }

  /** Returns the weight times the displacement. */
  public double weightWork() {
    return weightWork;
  }

  private void add(Body body, ElementValues element, int index, double[] atCorners) {
    MaterialPoint point = element.point;
    double volume = body.gradients.volume(index);
    int at = 6 * index;
    Arrays.fill(atCorners, 0, element.dofs(), 0);
    for (int number = 0; number < element.points(); number++) {
      double weight = element.moveTo(number);
      element.respond();
      storedEnergy += thickness * weight * point.energy;
      plasticWork += thickness * weight * point.plasticWork;
      element.addForces(atCorners);
      element.storeState(states);
      addTensors(element.model(), point, weight / volume, at);
      addVariables(element.model(), point, weight / volume, index, body.elementCount());
    }
    for (int k = 0; body.isHeated() && k < 3; k++) {
      strain[at + k] += element.thermalStrain();
      thermalForces[index] -= thickness * volume * body.zone(index).expansion() * stress[at + k];
    }
    for (int dof = 0; dof < element.dofs(); dof++) {
      forces[body.component(index, dof)] += thickness * atCorners[dof];
    }
  }

  private void addTensors(MaterialModel model, MaterialPoint point, double share, int at) {
    int normals = point.strain.length == 3 ? 2 : 3;
    for (int k = 0; k < point.strain.length; k++) {
      int to = at + (k < normals ? k : k + 3 - normals);
      strain[to] += share * point.strain[k] * (k < normals ? 1 : 0.5);
      stress[to] += share * point.stress[k];
    }
    if (normals == 2) {
      strain[at + 2] += share * model.transverseStrain(point);
      stress[at + 2] += share * model.transverseStress(point);
    }
  }

  private void addVariables(
      MaterialModel model, MaterialPoint point, double share, int index, int count) {
    for (int k = 0, from = 0; from < point.state.length; k++) {
      StateVariable variable = model.state().get(k);
      double[] means =
          variables.computeIfAbsent(variable.name(), name -> new double[variable.size() * count]);
      for (int component = 0; component < variable.size(); component++) {
        means[variable.size() * index + component] += share * point.state[from++];
      }
    }
  }
}
