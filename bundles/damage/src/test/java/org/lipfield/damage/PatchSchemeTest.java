package org.lipfield.damage;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.Services;
import org.lipfield.api.Swap;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.damage.Potential;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.SparsePattern;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.projection.ConvexProjector;

class PatchSchemeTest {
  private static final DamageOptions OPTIONS = DamageOptions.ofLength(0.2);

  private final LipschitzUpdate service = Fixtures.service();
  private final List<Swap> swaps = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({"warm-start,false", "warm-start,true", "interior-point,false", "interior-point,true"})
  void prunedSolvesAgreeWithUnprunedOnesOverAHistory(String projector, boolean edges) {
    DamageOptions options = edges ? OPTIONS.withEdgeConstraints() : OPTIONS;
    for (int seed = 0; seed < 4; seed++) {
      LipMesh mesh = Fixtures.square(14, 1, seed);
      DamageSolver pruned =
          service.open(
              mesh,
              options.withProvider(Services.PROJECTOR, projector).withSwapListener(swaps::add));
      DamageSolver unpruned =
          service.open(
              mesh,
              options
                  .withProvider(Services.PROJECTOR, "interior-point")
                  .withProvider(Services.PRUNER, "none")
                  .withSwapListener(swaps::add));
      Random random = new Random(seed);
      double[] previous = new double[mesh.vertexCount()];
      for (int step = 0; step < 3; step++) {
        Potential potential = Fixtures.potential(Fixtures.spikes(previous.length, random), 1);
        double[] damage = pruned.update(potential, previous);
        assertArrayEquals(unpruned.update(potential, previous), damage, 1e-5);
        assertTrue(Fixtures.steepest(mesh, options, damage) <= 1 + 1e-6);
        for (int vertex = 0; vertex < damage.length; vertex++) {
          assertTrue(damage[vertex] >= previous[vertex] && damage[vertex] <= 1);
        }
        previous = damage;
      }
    }
    assertEquals(List.of(), swaps.stream().filter(swap -> !swap.from().isEmpty()).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"warm-start", "interior-point"})
  void damageIsExactlyZeroFarFromABrokenElement(String projector) {
    LipMesh mesh = Fixtures.square(20, 1, 1);
    double[] energies = new double[mesh.vertexCount()];
    int broken = 420;
    energies[broken] = 1e9;
    double[] damage =
        service
            .open(mesh, OPTIONS.withProvider(Services.PROJECTOR, projector))
            .update(Fixtures.potential(energies, 1), new double[energies.length]);
    assertEquals(1, damage[broken]);
    for (int vertex = 0; vertex < damage.length; vertex++) {
      double distance =
          Math.hypot(
              mesh.coordinate(vertex, 0) - mesh.coordinate(broken, 0),
              mesh.coordinate(vertex, 1) - mesh.coordinate(broken, 1));
      assertEquals(Math.max(0, 1 - distance / 0.2), damage[vertex], distance > 0.3 ? 0 : 0.15);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"warm-start", "interior-point"})
  void metresAndMillimetresGiveTheSameDamage(String projector) {
    double[] energies = Fixtures.spikes(2 * 12 * 12, new Random(3));
    double[] none = new double[energies.length];
    double[] metres =
        service
            .open(
                Fixtures.square(12, 1e-3, 3),
                DamageOptions.ofLength(2e-4).withProvider(Services.PROJECTOR, projector))
            .update(Fixtures.potential(energies, 4.5e7), none);
    double[] millimetres =
        service
            .open(Fixtures.square(12, 1, 3), OPTIONS.withProvider(Services.PROJECTOR, projector))
            .update(Fixtures.potential(energies, 45), none);
    assertArrayEquals(millimetres, metres, 1e-6);
  }

  @Test
  void revisionsEndWhereAFreshSolveDoes() {
    LipMesh mesh = Fixtures.square(24, 1, 5);
    DamageSolver solver = service.open(mesh, OPTIONS);
    double[] energies = new double[mesh.vertexCount()];
    double[] none = new double[energies.length];
    double[] damage = new double[energies.length];
    for (int tip = 578; tip < 620; tip += 2) {
      energies[tip - 2] = 0;
      energies[tip] = 300;
      double[] before = damage.clone();
      int[] moved =
          solver.revise(
              Fixtures.potential(energies, 1), none, new int[] {tip - 2, tip}, 1e-2, damage);
      Arrays.sort(moved);
      assertArrayEquals(
          IntStream.range(0, damage.length).filter(v -> damage[v] != before[v]).toArray(), moved);
    }
    Potential last = Fixtures.potential(energies, 1);
    solver.revise(last, none, new int[0], 0, damage);
    double[] fresh = service.open(mesh, OPTIONS).update(last, none);
    assertArrayEquals(fresh, damage, 1e-5);
    solver.reset();
    assertArrayEquals(fresh, solver.update(last, none));
  }

  @Test
  void projectsAStepOntoARampOfTheGreatestSlope() {
    int size = 200;
    double[] x = IntStream.range(0, size).mapToDouble(k -> (k + 0.5) / size).toArray();
    LipMesh bar =
        LipMesh.of(
            1,
            x,
            Arrays.stream(x).map(any -> 1.0 / size).toArray(),
            IntStream.range(0, size).map(k -> 2 * k).toArray(),
            IntStream.range(0, 2 * size - 2).map(k -> (k + 1) / 2).toArray());
    double[] projected =
        service.project(
            bar,
            Arrays.stream(x).map(at -> at < 0.5 ? -3 : 7).toArray(),
            DamageOptions.ofLength(0.05));
    assertArrayEquals(
        Arrays.stream(x).map(at -> Math.max(-3, Math.min(7, 2 + (at - 0.5) / 0.05))).toArray(),
        projected,
        1e-4);
  }

  @Test
  void warmStartSolvesAWidePatchFromCold() {
    LipMesh mesh = Fixtures.square(64, 1, 1);
    double[] cone = new double[mesh.vertexCount()];
    Arrays.setAll(
        cone,
        v ->
            Math.max(
                0, 1 - 4 * Math.hypot(mesh.coordinate(v, 0) - 0.5, mesh.coordinate(v, 1) - 0.5)));
    DamageOptions options = DamageOptions.ofLength(1).withSwapListener(swaps::add);
    assertArrayEquals(
        service.project(mesh, cone, options.withProvider(Services.PROJECTOR, "interior-point")),
        service.project(mesh, cone, options),
        1e-5);
    assertTrue(swaps.stream().allMatch(swap -> swap.from().isEmpty()));
  }

  @Test
  void badArgumentsAreTheCallersFaultAndLeaveTheSolverUsable() {
    LipMesh mesh = Fixtures.square(6, 1, 1);
    DamageSolver solver = service.open(mesh, OPTIONS.withSwapListener(swaps::add));
    double[] energies = Fixtures.spikes(72, new Random(1));
    Potential potential = Fixtures.potential(energies, 1);
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> solver.update(potential, new double[71]))
            .getMessage()
            .contains("71 values"));
    energies[9] = Double.NaN;
    Potential spoilt = Fixtures.potential(energies, 1);
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> solver.update(spoilt, new double[72]))
            .getMessage()
            .contains("NaN at vertex 9"));
    assertArrayEquals(
        service.open(mesh, OPTIONS).update(potential, new double[72]),
        solver.update(potential, new double[72]));
    assertTrue(swaps.stream().allMatch(swap -> swap.from().isEmpty()));
  }

  @Test
  void aRefusedRevisionLosesNoChange() {
    LipMesh mesh = Fixtures.square(6, 1, 1);
    DamageSolver solver = service.open(mesh, OPTIONS);
    double[] energies = new double[72];
    double[] none = new double[72];
    double[] damage = solver.update(Fixtures.potential(energies, 1), none);
    energies[30] = 300;
    Potential later = Fixtures.potential(energies, 1);
    assertThrows(
        IllegalArgumentException.class,
        () -> solver.revise(later, none, new int[] {30}, Double.NaN, damage));
    solver.revise(later, none, new int[0], 0, damage);
    assertArrayEquals(service.open(mesh, OPTIONS).update(later, none), damage);
  }

  @Test
  void cancellationStopsASolveThatHasBegun() {
    AtomicInteger polls = new AtomicInteger();
    DamageSolver solver =
        service.open(
            Fixtures.square(8, 1, 1), OPTIONS.withCancellation(() -> polls.incrementAndGet() > 3));
    Potential potential = Fixtures.potential(Fixtures.spikes(128, new Random(1)), 1);
    assertThrows(CancellationException.class, () -> solver.update(potential, new double[128]));
  }

  @Test
  void eachOfThreeFaultyProvidersSpoilsNothing() {
    LipMesh mesh = Fixtures.square(8, 1, 1);
    Potential potential = Fixtures.potential(Fixtures.spikes(128, new Random(1)), 1);
    double[] expected = service.open(mesh, OPTIONS).update(potential, new double[128]);
    service.addProjector(
        (constraints, linear) -> (problem, field, multipliers) -> ConvexProjector.Status.STALLED,
        Fixtures.named("stalling", 9));
    service.addPruner(
        constraints ->
            (field, violated) -> {
              Arrays.fill(field, Double.NaN);
              return new int[0];
            },
        Fixtures.named("scribbling", 9));
    service.addLinearSolver(
        pattern ->
            new Cholesky() {
              @Override
              public boolean factor(double[] values) {
                return false;
              }

              @Override
              public void solve(double[] x) {}
            },
        Fixtures.named("refusing", 9));
    DamageSolver solver = service.open(mesh, OPTIONS.withSwapListener(swaps::add));
    for (int call = 0; call < 6; call++) {
      assertArrayEquals(expected, solver.update(potential, new double[128]), 1e-5);
    }
    assertEquals(3, swaps.stream().filter(swap -> swap.from().equals("stalling")).count());
    assertTrue(
        swaps.stream()
            .anyMatch(swap -> swap.reason().equals("refusing refused a positive definite matrix")));
  }

  @Test
  void aProjectorsNaNIsNotBlamedOnTheLinearSolver() {
    LipMesh mesh = Fixtures.square(8, 1, 1);
    Potential potential = Fixtures.potential(Fixtures.spikes(128, new Random(1)), 1);
    double[] expected = service.open(mesh, OPTIONS).update(potential, new double[128]);
    service.addProjector(
        (constraints, linear) ->
            (problem, field, multipliers) -> {
              SparsePattern pattern = constraints.pattern();
              double[] identity = new double[pattern.entryCount()];
              IntStream.range(0, pattern.size()).forEach(k -> identity[pattern.start(k)] = 1);
              Cholesky cholesky = linear.analyse(pattern);
              cholesky.factor(identity);
              field[0] = Double.NaN;
              cholesky.solve(field);
              return ConvexProjector.Status.SOLVED;
            },
        Fixtures.named("diverging", 9));
    assertArrayEquals(
        expected,
        service
            .open(mesh, OPTIONS.withSwapListener(swaps::add))
            .update(potential, new double[128]));
    assertEquals(
        List.of("diverging"),
        swaps.stream().map(Swap::from).filter(from -> !from.isEmpty()).toList());
  }

  @Test
  void anInadmissibleAnswerIsNamedAndDoneAgain() {
    LipMesh mesh = Fixtures.square(8, 1, 1);
    Potential potential = Fixtures.potential(Fixtures.spikes(128, new Random(1)), 1);
    double[] expected = service.open(mesh, OPTIONS).update(potential, new double[128]);
    service.addProjector(
        (constraints, linear) -> (problem, field, multipliers) -> ConvexProjector.Status.SOLVED,
        Fixtures.named("idle", 9));
    assertArrayEquals(
        expected,
        service
            .open(mesh, OPTIONS.withSwapListener(swaps::add))
            .update(potential, new double[128]));
    assertTrue(
        swaps.get(swaps.size() - 1).reason().startsWith("idle returned an inadmissible field"));
  }
}
