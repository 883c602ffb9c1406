package org.example.plugin;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.lipfield.api.law.Material;
import org.lipfield.api.law.Parameter;
import org.lipfield.api.law.ParameterException;
import org.lipfield.api.model.Behaviour;
import org.lipfield.api.model.ConstitutiveModel;
import org.lipfield.api.model.MaterialPoint;
import org.osgi.service.component.annotations.Component;

/**
 * Elasticity with its own stiffness along each axis, as in wood. All of its energy drives damage.
 */
@Component(property = "lipfield.name=orthotropic")
public final class OrthotropicModel implements ConstitutiveModel {
  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.positive("young_y", "Young's modulus along y"),
        Parameter.positive("young_z", "Young's modulus along z"),
        Parameter.between("poisson_xz", "the contraction along z under a stress along x", -1, 1),
        Parameter.between("poisson_yz", "the contraction along z under a stress along y", -1, 1),
        Parameter.positive("shear_xy", "the shear modulus in the x-y plane"),
        Parameter.positive("shear_yz", "the shear modulus in the y-z plane"),
        Parameter.positive("shear_xz", "the shear modulus in the x-z plane"));
  }

  @Override
  public Behaviour behaviour(Material material, Map<String, Double> values) {
    // The compliance of the normal components. The case's young and poisson are E_x and ν_xy.
    double xx = 1 / material.values().get("young");
    double yy = 1 / values.get("young_y");
    double zz = 1 / values.get("young_z");
    double xy = -material.values().get("poisson") * xx;
    double xz = -values.get("poisson_xz") * xx;
    double yz = -values.get("poisson_yz") * yy;

    double[] stiffness = new double[36];
    stiffness[0] = yy * zz - yz * yz;
    stiffness[7] = xx * zz - xz * xz;
    stiffness[14] = xx * yy - xy * xy;
    stiffness[1] = stiffness[6] = xz * yz - xy * zz;
    stiffness[2] = stiffness[12] = xy * yz - xz * yy;
    stiffness[8] = stiffness[13] = xy * xz - xx * yz;
    double determinant = xx * stiffness[0] + xy * stiffness[1] + xz * stiffness[2];
    if (determinant <= 0 || stiffness[14] <= 0) {
      throw new ParameterException(
          "poisson_yz", "these Poisson's ratios make the energy non-convex", "Lower them");
    }
    Arrays.setAll(stiffness, k -> stiffness[k] / determinant);
    stiffness[21] = values.get("shear_xy");
    stiffness[28] = values.get("shear_yz");
    stiffness[35] = values.get("shear_xz");
    return new Orthotropic(material, stiffness);
  }

  private record Orthotropic(Material material, double[] stiffness) implements Behaviour {
    @Override
    public void respond(MaterialPoint point) {
      double g = material.degradation(point.damage);
      double sound = 0;
      for (int i = 0; i < 6; i++) {
        double stress = 0;
        for (int j = 0; j < 6; j++) {
          stress += stiffness[6 * i + j] * point.strain[j];
          point.tangent[6 * i + j] = g * stiffness[6 * i + j];
        }
        point.stress[i] = g * stress;
        sound += stress * point.strain[i] / 2;
      }
      point.energy = g * sound;
      point.driving[0] = sound;
    }

    @Override
    public Linearity linearity() {
      return Linearity.LINEAR;
    }
  }
}
