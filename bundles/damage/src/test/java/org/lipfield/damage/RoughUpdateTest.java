package org.lipfield.damage;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lipfield.api.Services;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.damage.Potential;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.law.Material;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.laws.LinearSofteningLaw;
import org.lipfield.projector.warmstart.WarmStartProjector;
import org.lipfield.sparse.MultifrontalSolver;

/** The updates of a staggered scheme while a crack runs, each started from the one before. */
class RoughUpdateTest {
  private static final double LENGTH = 0.25;
  private static final DamageOptions OPTIONS = DamageOptions.ofLength(LENGTH);
  private static final double[] TIPS = {0.2, 0.25, 0.3, 0.35, 0.4, 0.45};

  private final LipschitzUpdate service = Fixtures.service();

  /** Concrete's potential is thousands of times more curved at d = 0 than elsewhere. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-3, 1e-4})
  void underASofteningLawTheyAreAsNearTheMinimiserAsTheirToleranceSays(double tolerance) {
    LipMesh mesh = Fixtures.square(20, 1, 1);
    Material concrete =
        Material.of(
            new LinearSofteningLaw(),
            Hypothesis.PLANE_STRAIN,
            Map.of("young", 2e4, "poisson", 0.2, "length", 5.0, "Gc", 0.113, "sigma_c", 2.4));
    double onset = 2.4 * 2.4 / (2 * 2e4);
    DoubleFunction<Potential> potential =
        tip -> concrete.potential(crack(mesh, tip, onset), new double[mesh.vertexCount()]);
    DamageSolver rough = service.open(mesh, OPTIONS);
    DamageSolver exact =
        service.open(mesh, OPTIONS.withProvider(Services.PROJECTOR, "interior-point"));

    double[] none = new double[mesh.vertexCount()];
    double[] damage = none.clone();
    for (double tip : TIPS) {
      rough.revise(potential.apply(tip), none, everyVertex(mesh), tolerance, damage);
      assertArrayEquals(exact.update(potential.apply(tip), none), damage, 2 * tolerance);
    }
  }

  /** The cohesive law's h is as steep as this, with λ = 0.02. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-6})
  void aWallThatDamageDoesNotReachChangesNothing(double tolerance) {
    LipMesh mesh = Fixtures.square(20, 1, 1);
    DamageSolver plain = service.open(mesh, OPTIONS);
    DamageSolver walled = service.open(mesh, OPTIONS);

    double[] none = new double[mesh.vertexCount()];
    double[] damage = none.clone();
    for (double energy : new double[] {20, 20.2, 20.4, 22}) {
      double[] energies = none.clone();
      energies[420] = energy;
      Potential potential = Fixtures.potential(energies, 1);
      walled.revise(new Walled(potential), none, everyVertex(mesh), tolerance, damage);
      assertArrayEquals(plain.update(potential, none), damage, 2 * tolerance);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 60})
  void theyTakeFewFactorisationsHoweverFineTheMesh(int cells) {
    LipMesh mesh = Fixtures.square(cells, 1, 2);
    AtomicInteger factorisations = new AtomicInteger();
    service.addLinearSolver(counting(factorisations), Fixtures.named("counting", 9));
    DamageSolver solver = service.open(mesh, OPTIONS.withProvider(Services.PRUNER, "none"));

    double[] none = new double[mesh.vertexCount()];
    double[] damage = none.clone();
    for (double tip : TIPS) {
      factorisations.set(0);
      Potential potential = Fixtures.potential(crack(mesh, tip, 1), 1);
      solver.revise(potential, none, everyVertex(mesh), 1e-2, damage);
      assertTrue(factorisations.get() > 0 && factorisations.get() <= 20, factorisations::toString);
      assertTrue(Fixtures.steepest(mesh, OPTIONS, damage) <= 1 + 1e-2);
    }
  }

  @Test
  void aPatchGrowsAheadOfARunningCrack() {
    LipMesh mesh = Fixtures.square(50, 1, 3);
    AtomicInteger solves = new AtomicInteger();
    ConvexProjector counting =
        (constraints, linear) -> {
          ConvexProjector.Workspace given = new WarmStartProjector().prepare(constraints, linear);
          return (problem, field, multipliers) -> {
            solves.incrementAndGet();
            return given.minimise(problem, field, multipliers);
          };
        };
    service.addProjector(counting, Fixtures.named("counting", 9));
    DamageSolver solver = service.open(mesh, OPTIONS);

    double[] none = new double[mesh.vertexCount()];
    double[] damage = none.clone();
    int updates = 20;
    for (int k = -2; k < updates; k++) {
      if (k == 0) {
        solves.set(0);
      }
      Potential potential = Fixtures.potential(crack(mesh, 0.2 + 0.02 * k, 1), 1);
      solver.revise(potential, none, everyVertex(mesh), 1e-2, damage);
      assertTrue(Fixtures.steepest(mesh, OPTIONS, damage) <= 1 + 1e-2);
    }
    assertTrue(solves.get() >= updates && solves.get() <= updates + 2, solves::toString);
  }

  /** A potential plus 10⁷ ⟨d − 0.9⟩³. */
  private record Walled(Potential given) implements Potential {
    @Override
    public int size() {
      return given.size();
    }

    @Override
    public double value(int vertex, double d) {
      return given.value(vertex, d) + 1e7 * Math.pow(Math.max(0, d - 0.9), 3);
    }

    @Override
    public double slope(int vertex, double d) {
      return given.slope(vertex, d) + 3e7 * Math.pow(Math.max(0, d - 0.9), 2);
    }

    @Override
    public double curvature(int vertex, double d) {
      return given.curvature(vertex, d) + 6e7 * Math.max(0, d - 0.9);
    }
  }

  /** Returns energies that are high along a slit from the left edge, and fall off round it. */
  private static double[] crack(LipMesh mesh, double tip, double onset) {
    return IntStream.range(0, mesh.vertexCount())
        .mapToDouble(
            vertex -> {
              double ahead = Math.max(0, mesh.coordinate(vertex, 0) - tip);
              double distance = Math.hypot(ahead, mesh.coordinate(vertex, 1) - 0.5) / LENGTH;
              return onset * (0.5 + 2000 * Math.exp(-100 * distance * distance));
            })
        .toArray();
  }

  private static int[] everyVertex(LipMesh mesh) {
    return IntStream.range(0, mesh.vertexCount()).toArray();
  }

  private static LinearSolver counting(AtomicInteger factorisations) {
    return pattern -> {
      Cholesky cholesky = new MultifrontalSolver().analyse(pattern);
      return new Cholesky() {
        @Override
        public boolean factor(double[] values) {
          factorisations.incrementAndGet();
          return cholesky.factor(values);
        }

        @Override
        public void solve(double[] x) {
          cholesky.solve(x);
        }
      };
    };
  }
}
