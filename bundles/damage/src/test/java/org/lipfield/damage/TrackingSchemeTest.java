package org.lipfield.damage;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lipfield.api.Services;
import org.lipfield.api.Swap;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.damage.Potential;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.projection.SlopeConstraints;

class TrackingSchemeTest {
  private static final DamageOptions OPTIONS = DamageOptions.ofLength(0.35);

  private final LipschitzUpdate service = Fixtures.service();
  private final List<Swap> swaps = new ArrayList<>();
  private final DamageOptions watched = OPTIONS.withSwapListener(swaps::add);
  private final LipMesh plate = Fixtures.links(2, 12, 1);
  private final double[] none = new double[plate.vertexCount()];
  private final Potential spikes =
      Fixtures.potential(Fixtures.spikes(none.length, new Random(1)), 1);

  /** energy (1 − d)² / (1 + 50 d) + 2d: sharply curved near 0, and linear with no energy. */
  private record Brittle(double[] energies, BitSet visited) implements Potential {
    Brittle(double[] energies) {
      this(energies, new BitSet());
    }

    @Override
    public int size() {
      return energies.length;
    }

    @Override
    public double value(int vertex, double d) {
      return energies[vertex] * (1 - d) * (1 - d) / (1 + 50 * d) + 2 * d;
    }

    @Override
    public double slope(int vertex, double d) {
      visited.set(vertex);
      return 2 - energies[vertex] * (1 - d) * (52 + 50 * d) / Math.pow(1 + 50 * d, 2);
    }

    @Override
    public double curvature(int vertex, double d) {
      return energies[vertex] * 2 * 51 * 51 / Math.pow(1 + 50 * d, 3);
    }
  }

  /** Follows the whole Lip-mesh, and spoils the vertex 5. */
  private record Spoiler(double value) implements ConvexProjector {
    @Override
    public Workspace prepare(SlopeConstraints constraints, LinearSolver linear) {
      throw new AssertionError("a tracker gets no patches");
    }

    @Override
    public Optional<Tracker> track(SlopeConstraints constraints) {
      return Optional.of(
          (problem, changed, field, moved) -> {
            field[5] = value;
            moved.accept(value < 0 ? -1 : 5);
            return value == 0 ? Status.STALLED : Status.SOLVED;
          });
    }
  }

  /** The solid is large enough for threads to share the search for violated links. */
  @Test
  void threadsChangeNoBitOfTheAnswer() {
    LipMesh solid = Fixtures.links(3, 16, 1);
    double[] sound = new double[solid.vertexCount()];
    Potential potential =
        Fixtures.potential(new Random(2).doubles(sound.length, 2, 4).toArray(), 1);
    DamageOptions options = DamageOptions.ofLength(0.35);
    List<double[]> answers = new ArrayList<>();
    for (int threads : new int[] {1, 3}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      answers.add(pool.submit(() -> service.open(solid, options).update(potential, sound)).join());
      pool.shutdown();
    }
    assertArrayEquals(answers.get(0), answers.get(1));
    assertEquals(1, Fixtures.steepest(solid, options, answers.get(0)), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({"2,12,false", "2,12,true", "3,6,false", "3,6,true"})
  void activeSetAgreesWithInteriorPointOverAHistory(int dimension, int cells, boolean brittle) {
    for (int seed = 0; seed < 3; seed++) {
      LipMesh mesh = Fixtures.links(dimension, cells, seed);
      DamageSolver tracked = service.open(mesh, watched);
      DamageSolver other =
          service.open(mesh, watched.withProvider(Services.PROJECTOR, "interior-point"));
      Random random = new Random(seed);
      double[] previous = new double[mesh.vertexCount()];
      for (int step = 0; step < 3; step++) {
        double[] energies = Fixtures.spikes(previous.length, random);
        Potential potential =
            brittle
                ? new Brittle(Arrays.stream(energies).map(e -> e < 0.8 ? 0 : e).toArray())
                : Fixtures.potential(energies, 1);
        double[] damage = tracked.update(potential, previous);
        assertArrayEquals(other.update(potential, previous), damage, 1e-6);
        previous = damage;
      }
    }
    assertEquals(
        List.of("active-set", "interior-point"), projectors().stream().distinct().toList());
    assertTrue(swaps.stream().allMatch(swap -> swap.from().isEmpty()), swaps::toString);
  }

  /** A pulse of energy runs along the plate, as in dynamics, and dₙ follows at every call. */
  @ParameterizedTest
  @CsvSource({"active-set,1e-7", "interior-point,1e-5"})
  void verticesAtRestMayBeLeftOutOfARevision(String projector, double tolerance) {
    DamageSolver solver = service.open(plate, OPTIONS.withProvider(Services.PROJECTOR, projector));
    Random random = new Random(2);
    double[] damage = none.clone();
    BitSet changed = new BitSet();
    for (int step = 0; step < 40; step++) {
      double[] energies = random.doubles(none.length, 0, 0.03).toArray();
      energies[144 + step / 2] = step % 7 == 6 ? 0 : random.nextDouble(300);
      Potential potential = new Brittle(energies);
      double[] previous = damage.clone();
      int[] driven =
          IntStream.range(0, none.length)
              .filter(v -> potential.slope(v, previous[v]) < 0)
              .toArray();
      Arrays.stream(driven).forEach(changed::set);
      int[] moved = solver.revise(potential, previous, changed.stream().toArray(), 0, damage);
      assertArrayEquals(
          service.open(plate, OPTIONS).update(potential, previous), damage, tolerance);
      changed.clear();
      IntStream.concat(Arrays.stream(driven), Arrays.stream(moved)).forEach(changed::set);
    }
  }

  @Test
  void roughRevisionsVisitOnlyTheProcessZoneAndEndWhereAFreshSolveDoes() {
    LipMesh mesh = Fixtures.links(2, 40, 1);
    DamageOptions options = DamageOptions.ofLength(0.1);
    DamageSolver solver = service.open(mesh, options);
    Brittle potential = new Brittle(new double[mesh.vertexCount()]);
    double[] zero = new double[potential.size()];
    double[] damage = solver.update(potential, zero);
    for (int tip = 1610; tip < 1640; tip += 2) {
      potential.visited().clear();
      potential.energies()[tip] = 300;
      solver.revise(potential, zero, new int[] {tip}, 1e-1, damage);
      assertTrue(potential.visited().cardinality() < zero.length / 10);
    }
    solver.revise(potential, zero, new int[0], 0, damage);
    double[] fresh = service.open(mesh, options).update(potential, zero);
    assertArrayEquals(fresh, damage, 1e-7);
    solver.reset();
    assertArrayEquals(fresh, solver.update(potential, zero));
  }

  @Test
  void trianglesAreDeclinedWithNoFaultAndEdgesStayWithTheBestRanked() {
    LipMesh triangles = Fixtures.square(12, 1, 1);
    DamageOptions named = watched.withProvider(Services.PROJECTOR, "active-set");
    service.open(triangles, named).update(spikes, none);
    assertArrayEquals(
        service.open(triangles, watched.withEdgeConstraints()).update(spikes, none),
        service.open(triangles, named.withEdgeConstraints()).update(spikes, none),
        1e-5);
    assertEquals(List.of("warm-start", "warm-start", "active-set"), projectors());
    assertEquals(
        "active-set cannot do this work, and warm-start ranks highest", swaps.get(0).reason());
  }

  @Test
  void aSwapBetweenRevisionsLosesNothing() {
    DamageSolver solver = service.open(plate, watched);
    double[] energies = none.clone();
    double[] damage = none.clone();
    List<String> names = List.of("active-set", "interior-point", "active-set", "warm-start");
    for (int step = 0; step < names.size(); step++) {
      service.configure(Map.of(Services.PROJECTOR, names.get(step)));
      energies[60 * step] = 300;
      Potential potential = Fixtures.potential(energies, 1);
      solver.revise(potential, none, new int[] {60 * step}, 0, damage);
      assertArrayEquals(
          Fixtures.service().open(plate, OPTIONS).update(potential, none), damage, 1e-5);
    }
    assertEquals(names, projectors());
  }

  @ParameterizedTest
  @CsvSource({"NaN,inadmissible damage", "1,inadmissible field", "0,gave up", "-1,threw"})
  void aFaultyTrackerIsNamedAndItsWorkDoneAgain(double value, String fault) {
    double[] expected = service.open(plate, OPTIONS).update(spikes, none);
    service.addProjector(new Spoiler(value), Fixtures.named("spoiler", 9));
    assertArrayEquals(expected, service.open(plate, watched).update(spikes, none));
    assertEquals(List.of("spoiler", "active-set"), projectors());
    assertTrue(swaps.get(swaps.size() - 1).reason().contains(fault), swaps::toString);
  }

  @Test
  void theCallersFaultsAreNotTheProjectors() {
    AtomicInteger polls = new AtomicInteger();
    DamageSolver solver =
        service.open(plate, watched.withCancellation(() -> polls.incrementAndGet() == 3));
    assertThrows(CancellationException.class, () -> solver.update(spikes, none));
    double[] spoilt = none.clone();
    spoilt[9] = Double.NaN;
    assertThrows(IllegalArgumentException.class, () -> solver.update(new Brittle(spoilt), none));
    assertThrows(IllegalArgumentException.class, () -> solver.update(spikes, spoilt));
    assertArrayEquals(
        service.open(plate, OPTIONS).update(spikes, none), solver.update(spikes, none));
    assertEquals(List.of("active-set"), projectors());
  }

  private List<String> projectors() {
    return swaps.stream()
        .filter(swap -> swap.role().equals(Services.PROJECTOR))
        .map(Swap::to)
        .toList();
  }
}
