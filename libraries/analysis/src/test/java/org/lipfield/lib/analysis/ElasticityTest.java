package org.lipfield.lib.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ElasticityTest {
  private static final double LAME = 0.2 / (1.2 * 0.6);
  private static final double SHEAR = 1 / 2.4;

  /** Every cell is split, none is, or every second one. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void meshOfOneOrTwoShapesPassesThePatchTest(int kind) {
    Specimen patch = new Specimen(5, 4, 2, 1, cell -> kind != 0 && cell % kind == 0);
    patch.thickness = 3;
    Stream.of(patch.nodesAt(0, 0), patch.nodesAt(0, 2), patch.nodesAt(1, 0), patch.nodesAt(1, 1))
        .flatMapToInt(Arrays::stream)
        .forEach(
            node -> {
              double x = patch.mesh.coordinate(node, 0);
              double y = patch.mesh.coordinate(node, 1);
              patch.hold(new int[] {node}, 2 * x + 3 * y, x - y, false, 0);
            });
    Solution solution = patch.run(-0.1).get(0);
    double[] strain = {-0.2, 0.1, 0, -0.2, 0, 0};
    double[] stress = new double[6];
    Arrays.setAll(stress, k -> 2 * SHEAR * strain[k] + (k < 3 ? -0.1 * LAME : 0));
    for (int k = 0; k < solution.strain().length; k++) {
      assertEquals(strain[k % 6], solution.strain()[k], 1e-13);
      assertEquals(stress[k % 6], solution.stress()[k], 1e-13);
    }
    assertEquals(3 * 2 * (SHEAR * 0.13 + LAME * 0.005), solution.elasticEnergy(), 1e-13);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void rigidBoundaryCarriesItsForceAndNoMoment(double beta) {
    Specimen beam = new Specimen(12, 4, 3, 1, cell -> cell % 2 == 0);
    beam.values.put("beta", beta);
    Arrays.fill(beam.damage, 0.5);
    int[] end = beam.nodesAt(0, 3);
    beam.hold(beam.nodesAt(0, 0), 0.0, 0.0, false, 0);
    beam.hold(end, null, 1.0, true, 0.05);
    beam.settings = Specimen.settings(1e-6, true, 10);
    Solution solution = beam.run(0.1).get(0);
    double[] u = solution.state().displacement();
    double turn = u[2 * end[0]] - u[2 * end[4]];
    double mean = Specimen.sum(u, end, 0) / end.length;
    double centre =
        Arrays.stream(end)
            .mapToDouble(node -> beam.mesh.coordinate(node, 1))
            .average()
            .orElseThrow();
    double moment = 0;
    for (int node : end) {
      double arm = beam.mesh.coordinate(node, 1) - centre;
      assertEquals(mean - turn * arm, u[2 * node], 1e-14);
      assertEquals(0.1, u[2 * node + 1], 1e-14);
      moment += arm * solution.forces()[2 * node];
    }
    assertTrue(turn > 0.01);
    assertEquals(0, moment, 1e-10);
    assertEquals(0.005, Specimen.sum(solution.forces(), end, 0), 1e-10);
  }

  @Test
  void elementStartsToDamageAndBreaksAtTheClosedFormStrains() {
    Specimen element = new Specimen(1, 1, 1, 1, cell -> true);
    element.hold(element.nodesAt(0, 0), 0.0, 0.0, false, 0);
    element.hold(element.nodesAt(0, 1), 1.0, 0.0, false, 0);
    double onset = Math.sqrt(2 / (LAME + 2 * SHEAR));
    double breaking = 4 * Math.sqrt(1 / (0.1 * (LAME + 2 * SHEAR)));
    double[] damage =
        element.run(0.9999 * onset, 1.0001 * onset, 0.9999 * breaking, 1.0001 * breaking).stream()
            .mapToDouble(step -> step.state().damage()[0])
            .toArray();
    assertEquals(0, damage[0]);
    assertTrue(damage[1] > 0 && damage[2] < 1);
    assertEquals(1, damage[3]);
  }

  @Test
  void crackedBodyRecoversItsStiffnessInCompressionWhenBetaIsZero() {
    Specimen bar = new Specimen(20, 4, 1, 0.2, cell -> false);
    bar.values.putAll(Map.of("beta", 0.0, "poisson", 0.0));
    int[] end = bar.nodesAt(0, 1);
    bar.hold(bar.nodesAt(0, 0), 0.0, 0.0, false, 0);
    bar.hold(end, 1.0, 0.0, false, 0);
    bar.damage[50] = 0.05;
    List<Solution> steps = bar.run(2, 10, 0, -0.5);
    assertEquals(0, Specimen.sum(steps.get(1).forces(), end, 0), 1e-3);
    assertEquals(0, steps.get(2).elasticEnergy());
    assertEquals(-0.5 * 0.2, Specimen.sum(steps.get(3).forces(), end, 0), 1e-6);
  }
}
