package org.lipfield.lib.fem;

import org.lipfield.api.law.Material;
import org.lipfield.lib.model.Model;

/** An equilibrium at its real load and thickness. The arrays are the caller's to keep. */
public final class Fields {
  private final double[] displacement;
  private final double[] forces;
  private final double[] strain;
  private final double[] stress;
  private final double size;
  private final Model model;
  private double storedEnergy;

  Fields(Body body, Model model, double[] state, double load) {
    this.model = model;
    size = Math.abs(load);
    displacement = body.kinematics.displacements(state, load);
    forces = new double[displacement.length];
    strain = new double[6 * body.elementCount()];
    stress = new double[strain.length];
    ElementValues element = new ElementValues(body);
    for (int index = 0; index < body.elementCount(); index++) {
      element.select(index, state, 1);
      add(element, index, body.material(index), body.damage(index));
    }
  }

  /** Returns x and y for each node. */
  public double[] displacement() {
    return displacement;
  }

  /** Returns the internal force at each node. */
  public double[] forces() {
    return forces;
  }

  /** Returns the mean of each element: xx, yy, zz, xy, yz, xz. */
  public double[] strain() {
    return strain;
  }

  /** Returns the mean of each element, with the components of {@link #strain}. */
  public double[] stress() {
    return stress;
  }

  /** Returns the energy that the whole body stores. */
  public double storedEnergy() {
    return storedEnergy;
  }

  private void add(ElementValues element, int index, Material material, double damage) {
    for (int point = 0; point < element.points(); point++) {
      double weight = element.moveTo(point);
      storedEnergy += size * size * model.thickness() * weight * element.respond();
      element.addForces(size * model.thickness(), forces);
      double share = size * weight / model.lipMesh().measure(index);
      int at = 6 * index;
      strain[at] += share * element.strain[0];
      strain[at + 1] += share * element.strain[1];
      strain[at + 2] += share * material.transverseStrain(element.strain);
      strain[at + 3] += share * element.strain[2] / 2;
      stress[at] += share * element.stress[0];
      stress[at + 1] += share * element.stress[1];
      stress[at + 2] += share * material.transverseStress(element.strain, damage);
      stress[at + 3] += share * element.stress[2];
    }
  }
}
