package org.lipfield.lib.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.Services;
import org.lipfield.api.SolveException;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.lib.model.Loading;
import org.lipfield.lipmesh.JtsLipMeshBuilder;

class LoadStepperTest {
  private static final double[] LOADS = {0.8, 1.0, 1.1, 1.2};

  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void accelerationReachesThePlainSchemesAnswerSooner(double beta) {
    Specimen strip = notched(60);
    strip.values.put("beta", beta);
    strip.settings = Specimen.settings(1e-5, true, 2000);
    Solution fast = strip.run(3.3).get(0);
    strip.settings = Specimen.settings(1e-5, false, 2000);
    Solution plain = strip.run(3.3).get(0);
    assertTrue(
        IntStream.range(0, strip.damage.length)
            .anyMatch(e -> plain.state().damage()[e] > strip.damage[e] + 0.01));
    assertArrayEquals(plain.state().damage(), fast.state().damage(), 2e-4);
    assertArrayEquals(plain.state().displacement(), fast.state().displacement(), 1e-4);
    assertTrue(fast.iterations() < plain.iterations());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void stepDependsOnItsStateAlone(double beta) {
    Specimen strip = notched(60);
    strip.values.put("beta", beta);
    Loading loading = new Loading.Program(new double[] {3.0, 3.3, 3.35});
    List<Solution> steps = strip.run(loading);
    ForkJoinPool pool = new ForkJoinPool(3);
    Solution resumed =
        pool.submit(() -> (Solution) strip.stepper(loading).next(steps.get(1).state())).join();
    pool.shutdown();
    assertArrayEquals(steps.get(2).state().damage(), resumed.state().damage());
    assertArrayEquals(steps.get(2).state().displacement(), resumed.state().displacement());
  }

  @Test
  void stepIsCutAndThenFailsRatherThanPassUnconverged() {
    Specimen strip = notched(20);
    strip.settings = Specimen.settings(1e-3, false, 3);
    SolveException e = assertThrows(SolveException.class, () -> strip.run(3));
    assertTrue(e.getMessage().contains("solver.max_iterations"), e.getMessage());
    assertTrue(strip.warnings.get(0).startsWith("step 1 is halved"));
  }

  @Test
  void wrongLinearSolverIsNamedAndReplaced() {
    Specimen strip = notched(20);
    double[] expected = strip.run(LOADS).get(3).state().damage();
    strip.linearSolvers.add(
        pattern ->
            new Cholesky() {
              @Override
              public boolean factor(double[] values) {
                return true;
              }

              @Override
              public void solve(double[] x) {}
            },
        Map.of(Services.NAME, "idle", "service.ranking", 1));
    assertArrayEquals(expected, strip.run(LOADS).get(3).state().damage());
    assertTrue(
        strip.swaps.stream()
            .anyMatch(swap -> swap.reason().equals("idle returned NaN or a wrong solution")));
  }

  @ParameterizedTest
  @CsvSource({"1,false", "1,true", "0,false", "0,true"})
  void dissipationControlFollowsTheSnapBackAndBalancesEnergy(double beta, boolean byForce) {
    Specimen bar = new Specimen(30, 4, 1.5, 0.2, cell -> false);
    bar.values.put("beta", beta);
    int[] end = bar.nodesAt(0, 1.5);
    bar.hold(bar.nodesAt(0, 0), 0.0, 0.0, true, 0);
    bar.hold(end, byForce ? null : 1.0, 0.0, true, byForce ? 1 : 0);
    weaken(bar, 0.75, 0.1, 0.2);
    List<Solution> steps = bar.run(new Loading.Dissipation(0.004, 10, 300));
    double[] force =
        steps.stream().mapToDouble(step -> Specimen.sum(step.forces(), end, 0)).toArray();
    double[] moved =
        steps.stream()
            .mapToDouble(step -> Specimen.sum(step.state().displacement(), end, 0) / end.length)
            .toArray();
    double work = force[0] * moved[0] / 2;
    int falls = 0;
    for (int k = 1; k < steps.size(); k++) {
      work += (force[k] + force[k - 1]) * (moved[k] - moved[k - 1]) / 2;
      falls += moved[k] < moved[k - 1] ? 1 : 0;
      assertTrue(steps.get(k).dissipatedEnergy() - steps.get(k - 1).dissipatedEnergy() <= 0.004);
    }
    Solution last = steps.get(steps.size() - 1);
    assertArrayEquals(bar.damage, steps.get(0).state().damage(), 1e-6);
    assertTrue(falls >= 5 && steps.size() < 300);
    assertTrue(force[force.length - 1] < 0.05 * Arrays.stream(force).max().orElseThrow());
    assertEquals(
        last.elasticEnergy() + last.dissipatedEnergy() - steps.get(0).dissipatedEnergy(),
        work,
        0.02 * work);
  }

  @Test
  void forceBeyondThePeakHasNoEquilibrium() {
    Specimen bar = new Specimen(20, 4, 1, 0.2, cell -> false);
    bar.hold(bar.nodesAt(0, 0), 0.0, 0.0, false, 0);
    bar.hold(bar.nodesAt(0, 1), null, 0.0, true, 1);
    assertTrue(
        assertThrows(SolveException.class, () -> bar.run(0.1, 1))
            .getMessage()
            .contains("dissipation"));
  }

  /** Returns a strip pulled along its length, with a weak spot on one edge. */
  private static Specimen notched(int columns) {
    double length = 0.05 * columns;
    Specimen strip = new Specimen(columns, 16, length, 0.8, cell -> false);
    strip.hold(strip.nodesAt(0, 0), 0.0, 0.0, true, 0);
    strip.hold(strip.nodesAt(0, length), 1.0, 0.0, true, 0);
    weaken(strip, length / 2, 0, 0.6);
    return strip;
  }

  private static void weaken(Specimen specimen, double x, double y, double peak) {
    LipMesh centroids = new JtsLipMeshBuilder().build(specimen.mesh);
    Arrays.setAll(
        specimen.damage,
        e ->
            Math.max(
                0,
                peak
                    - Math.hypot(centroids.coordinate(e, 0) - x, centroids.coordinate(e, 1) - y)
                        / 0.3));
  }
}
