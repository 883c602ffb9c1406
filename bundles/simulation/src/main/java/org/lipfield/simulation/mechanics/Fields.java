package org.lipfield.simulation.mechanics;

import java.util.Arrays;
import org.lipfield.api.law.Material;
import org.lipfield.simulation.model.Model;

/**
 * An equilibrium at its real load and thickness.
 *
 * @param displacement x and y for each node
 * @param forces the internal force at each node
 * @param strain the mean of each element: xx, yy, zz, xy, yz, xz
 * @param stress likewise
 */
public record Fields(
    double[] displacement, double[] forces, double[] strain, double[] stress, double storedEnergy) {
  static Fields of(Body body, Model model, double[] state, double load) {
    double[] displacement = new double[2 * body.mesh.nodeCount()];
    // Adding 0 turns a negative zero into the one that people expect to read.
    Arrays.setAll(
        displacement, component -> load * body.kinematics.displacement(component, state, 1) + 0.0);
    double[] forces = new double[displacement.length];
    double[] strain = new double[6 * body.elementCount()];
    double[] stress = new double[strain.length];
    double size = Math.abs(load);
    double energy = 0;
    Element element = new Element(body);
    for (int e = 0; e < body.elementCount(); e++) {
      element.select(e, state, 1);
      for (int point = 0; point < element.points(); point++) {
        double weight = element.moveTo(point);
        energy += weight * element.respond();
        element.addForces(size * model.thickness(), forces);
        double share = size * weight / model.lipMesh().measure(e);
        Material material = body.material(e);
        add(share, element.strain, material.transverseStrain(element.strain), 0.5, strain, 6 * e);
        add(
            share,
            element.stress,
            material.transverseStress(element.strain, body.damage(e)),
            1,
            stress,
            6 * e);
      }
    }
    return new Fields(
        displacement, forces, strain, stress, load * load * model.thickness() * energy);
  }

  private static void add(
      double share,
      double[] plane,
      double transverse,
      double shearFactor,
      double[] tensors,
      int at) {
    tensors[at] += share * plane[0];
    tensors[at + 1] += share * plane[1];
    tensors[at + 2] += share * transverse;
    tensors[at + 3] += share * shearFactor * plane[2];
  }
}
