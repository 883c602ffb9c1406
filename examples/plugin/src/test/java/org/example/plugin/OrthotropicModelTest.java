package org.example.plugin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.model.ConstitutiveModel;
import org.lipfield.api.model.MaterialModel;
import org.lipfield.api.model.MaterialPoint;
import org.lipfield.contract.ModelContract;

final class OrthotropicModelTest extends ModelContract {
  @Override
  protected ConstitutiveModel model() {
    return new OrthotropicModel();
  }

  @Override
  protected List<Map<String, Double>> examples() {
    return List.of(
        Map.of(
            "young_y",
            20e3,
            "young_z",
            10e3,
            "poisson_xz",
            0.4,
            "poisson_yz",
            0.5,
            "shear_xy",
            12e3,
            "shear_yz",
            1e3,
            "shear_xz",
            11e3));
  }

  @Test
  void hasItsModuliUnderAStressAlongX() {
    MaterialModel sheet =
        MaterialModel.of(model(), material(Hypothesis.PLANE_STRESS), examples().get(0));
    MaterialPoint point = sheet.newPoint();
    point.strain[0] = 1;
    point.strain[1] = -0.3;
    sheet.respond(point);

    assertArrayEquals(new double[] {210e3, 0, 0}, point.stress, 1e-6);
    assertEquals(-0.4, sheet.transverseStrain(point), 1e-12);
  }
}
