package org.lipfield.it.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.lipfield.api.Services;
import org.lipfield.api.law.Curve;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.law.Softening;
import org.lipfield.api.linear.Cholesky;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.projection.BoundPruner;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.projection.ConvexProjector.Status;
import org.lipfield.api.simulation.Outcome;
import org.osgi.framework.ServiceRegistration;

/** A provider that goes wrong in the middle of a run is named, and the next best takes over. */
final class FaultyProvidersIT {
  private Platform platform;
  private Plate plate;
  private Outcome undisturbed;

  @FrameworkTest
  void projectors(Platform platform) {
    start(platform);
    projector("threw java.lang.IllegalStateException: oops", field -> oops());
    projector("NaN", field -> field[0] = Double.NaN);
    projector("inadmissible damage 1.5", field -> field[0] = 1.5);
    projector("inadmissible field", field -> field[0] = 1);
    survives(
        Services.PROJECTOR,
        ConvexProjector.class,
        "threw java.lang.NoClassDefFoundError",
        (constraints, linear) -> {
          throw new NoClassDefFoundError("org/example/Forgotten");
        });
  }

  @FrameworkTest
  void pruners(Platform platform) {
    start(platform);
    pruner("threw java.lang.IllegalStateException: oops", (field, violated) -> oops());
    pruner("threw java.lang.NullPointerException", (field, violated) -> null);
    pruner("named vertex -1", (field, violated) -> new int[] {-1});
  }

  @FrameworkTest
  void linearSolvers(Platform platform) {
    start(platform);
    linear("threw java.lang.IllegalStateException: oops", x -> oops());
    linear("NaN", x -> x[0] = Double.NaN);
    linear("wrong solution", x -> Arrays.setAll(x, i -> 1.01 * x[i]));
  }

  @FrameworkTest
  void aLawThatFailsStopsTheRunWithItsStepsSaved(Platform platform) {
    AtomicBoolean broken = new AtomicBoolean();
    Curve h = Curve.polynomial(0, 2, 3);
    Curve fragile =
        new Curve() {
          @Override
          public double value(double d) {
            return h.value(d);
          }

          @Override
          public double slope(double d) {
            return broken.get() ? oops().length : h.slope(d);
          }

          @Override
          public double curvature(double d) {
            return h.curvature(d);
          }
        };
    platform.offer(
        DamageLaw.class, "fragile", values -> new Softening(Curve.polynomial(1, -2, 1), fragile));
    Outcome outcome =
        new Plate(platform, "material.law=fragile", "material.eta=")
            .run(step -> broken.set(step == 2));
    assertEquals(Outcome.Status.FAILED, outcome.status());
    assertEquals(1, outcome.history().size());
    assertTrue(outcome.message().contains("oops at " + getClass().getName()), outcome.message());
  }

  @FrameworkTest
  void withNoProviderLeftTheRunStopsAndCanResume(Platform platform) throws Exception {
    start(platform);
    for (Map.Entry<String, Class<?>> role :
        Map.<String, Class<?>>of(
                Services.PROJECTOR, ConvexProjector.class,
                Services.PRUNER, BoundPruner.class,
                Services.LINEAR, LinearSolver.class)
            .entrySet()) {
      Outcome outcome =
          plate.run(
              step -> {
                if (step == 3) {
                  platform.stopProviders(role.getValue());
                }
              });
      assertEquals(Outcome.Status.FAILED, outcome.status());
      assertTrue(
          outcome.message().contains("no " + role.getKey() + " provider is left"),
          outcome.message());
      assertEquals(1 + 2, Files.readAllLines(plate.results().resolve("history.csv")).size());
      assertTrue(Files.exists(plate.results().resolve("steps/step_0002.vtu")));

      platform.restartProviders();
      Plate.assertSameResult(undisturbed, plate.resume());
    }
  }

  private void start(Platform platform) {
    this.platform = platform;
    plate = new Plate(platform);
    undisturbed = plate.run();
  }

  private void projector(String words, Consumer<double[]> spoil) {
    ConvexProjector real = platform.service(ConvexProjector.class);
    survives(
        Services.PROJECTOR,
        ConvexProjector.class,
        words,
        (constraints, linear) ->
            (problem, field, multipliers) -> {
              Status status =
                  real.prepare(constraints, linear).minimise(problem, field, multipliers);
              spoil.accept(field);
              return status;
            });
  }

  private void pruner(String words, BoundPruner.Workspace workspace) {
    survives(Services.PRUNER, BoundPruner.class, words, constraints -> workspace);
  }

  private void linear(String words, Consumer<double[]> spoil) {
    LinearSolver real = platform.service(LinearSolver.class);
    survives(
        Services.LINEAR,
        LinearSolver.class,
        words,
        pattern -> new Spoiled(real.analyse(pattern), spoil));
  }

  /** Offers a provider during the second step, and checks who is blamed and what comes out. */
  private <T> void survives(String role, Class<T> type, String words, T faulty) {
    List<ServiceRegistration<T>> offered = new ArrayList<>();
    Outcome outcome =
        plate.run(
            step -> {
              if (step == 2) {
                offered.add(platform.offer(type, "faulty", faulty));
              }
            });
    offered.forEach(ServiceRegistration::unregister);

    Plate.assertSameResult(undisturbed, outcome);
    assertEquals(undisturbed.providers(), outcome.providers());
    List<String> swaps = Plate.swaps(outcome);
    String blame = role + " faulty>" + undisturbed.providers().get(role) + ": faulty ";
    assertTrue(
        swaps.stream().anyMatch(swap -> swap.contains(blame) && swap.contains(words)),
        swaps::toString);
    // It is not tried again, though equilibrium and the damage update each try a linear solver.
    assertTrue(swaps.size() <= (role.equals(Services.LINEAR) ? 4 : 2), swaps::toString);
  }

  private static int[] oops() {
    throw new IllegalStateException("oops");
  }

  private record Spoiled(Cholesky real, Consumer<double[]> spoil) implements Cholesky {
    @Override
    public boolean factor(double[] values) {
      return real.factor(values);
    }

    @Override
    public void solve(double[] x) {
      real.solve(x);
      spoil.accept(x);
    }
  }
}
