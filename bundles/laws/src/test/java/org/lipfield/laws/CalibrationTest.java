package org.lipfield.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.law.Material;
import org.lipfield.api.law.ParameterException;

class CalibrationTest {
  @Test
  void toughnessIsTheEnergyOfTheWedge() {
    assertEquals(4 * 3 * 0.1, material(new QuadraticLaw(), Map.of("Yc", 3.0)).gc(), 1e-12);
    assertEquals(2 * 3 * 0.1, material(new LinearLaw(), Map.of("Yc", 3.0)).gc(), 1e-12);
  }

  @Test
  void cohesiveLawStartsAtItsStrength() {
    Material material = material(new CohesiveLaw(), Map.of("Gc", 0.5, "sigma_c", 10.0));
    assertEquals(10.0 * 10 / (2 * 1000), material.yc(), 1e-9);
    assertEquals(10, material.onsetStress(), 1e-7);
  }

  @Test
  void cohesiveLawGivesTheLargestValuesThatKeepItConvex() {
    ParameterException e =
        assertThrows(
            ParameterException.class,
            () -> material(new CohesiveLaw(), Map.of("Gc", 0.5, "sigma_c", 50.0)));
    assertEquals("Use a length of at most 0.0666666, or a sigma_c of at most 40.8248", e.cure());
    assertEquals(
        40.8248,
        material(new CohesiveLaw(), Map.of("Gc", 0.5, "sigma_c", 40.8248)).onsetStress(),
        1e-6);
  }

  @Test
  void etaThatMakesDegradationConcaveIsRefusedWithItsLimit() {
    ParameterException e =
        assertThrows(
            ParameterException.class,
            () -> material(new QuadraticLaw(), Map.of("Yc", 1.0, "eta", 0.34)));
    assertEquals("eta", e.parameter());
    assertTrue(e.cure().contains("at most 0.3333"), e.cure());
  }

  private static Material material(DamageLaw law, Map<String, Double> more) {
    Map<String, Double> values =
        new HashMap<>(Map.of("young", 1000.0, "poisson", 0.2, "length", 0.1));
    values.putAll(more);
    return Material.of(law, Hypothesis.PLANE_STRESS, values);
  }
}
