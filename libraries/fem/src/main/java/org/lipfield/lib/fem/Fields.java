package org.lipfield.lib.fem;

import java.util.Arrays;
import org.lipfield.api.law.Material;

/** A displaced body, with its whole thickness. The arrays are the caller's to keep. */
public final class Fields {
  private final double[] displacement;
  private final double[] forces;
  private final double[] strain;
  private final double[] stress;
  private final double[] thermalForces;
  private final double thickness;
  private double storedEnergy;
  private double weightWork;

  Fields(Body body, double thickness, double[] state) {
    this.thickness = thickness;
    displacement = body.dofs.displacements(state, body.loads.imposed);
    forces = new double[displacement.length];
    for (int component = 0; component < forces.length; component++) {
      forces[component] -= thickness * body.weight[component];
      weightWork += thickness * body.weight[component] * displacement[component];
    }
    strain = new double[6 * body.elementCount()];
    stress = new double[strain.length];
    thermalForces = new double[body.loads.temperature.length];
    ElementValues element = new ElementValues(body);
    double[] atCorners = new double[ElementValues.MAX_DOFS];
    for (int index = 0; index < body.elementCount(); index++) {
      element.select(index, state);
      add(body, element, index, atCorners);
    }
  }

  /** Returns each component of each node's displacement. */
  public double[] displacement() {
    return displacement;
  }

  /** Returns the internal force less the weight: what supports and loads apply at each node. */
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

  /** Returns the energy that the whole body stores. */
  public double storedEnergy() {
    return storedEnergy;
  }

  /** Returns the weight times the displacement. */
  public double weightWork() {
    return weightWork;
  }

  private void add(Body body, ElementValues element, int index, double[] atCorners) {
    Material material = body.material(index);
    double volume = body.gradients.volume(index);
    int at = 6 * index;
    int normals = body.components == 3 ? 2 : 3;
    Arrays.fill(atCorners, 0, element.dofs(), 0);
    for (int point = 0; point < element.points(); point++) {
      double weight = element.moveTo(point);
      storedEnergy += thickness * weight * element.respond();
      element.addForces(atCorners);
      double share = weight / volume;
      for (int k = 0; k < body.components; k++) {
        int to = at + (k < normals ? k : k + 3 - normals);
        strain[to] += share * element.strain[k] * (k < normals ? 1 : 0.5);
        stress[to] += share * element.stress[k];
      }
      if (normals == 2) {
        strain[at + 2] += share * material.transverseStrain(element.strain);
        stress[at + 2] += share * material.transverseStress(element.strain, body.damage(index));
      }
    }
    for (int k = 0; body.isHeated() && k < 3; k++) {
      strain[at + k] += element.thermalStrain();
      thermalForces[index] -= thickness * volume * body.zone(index).expansion() * stress[at + k];
    }
    for (int dof = 0; dof < element.dofs(); dof++) {
      forces[body.component(index, dof)] += thickness * atCorners[dof];
    }
  }
}
