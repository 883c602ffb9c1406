package org.lipfield.it.frameworks;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;
import org.lipfield.api.Services;
import org.lipfield.api.Swap;
import org.lipfield.api.damage.DamageOptions;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.api.damage.DamageUpdate;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.api.law.Material;
import org.lipfield.api.mesh.LipMesh;
import org.lipfield.api.projection.ConvexProjector;
import org.osgi.framework.ServiceRegistration;

/** What a host may count on when it calls the damage update. The host guide quotes these tests. */
final class HostCallsIT {
  private static final int HOSTS = 4;

  private final LipMesh mesh = Bar.mesh();
  private final DamageOptions options = DamageOptions.ofLength(Bar.LENGTH);
  private final double[] previous = new double[Bar.SIZE];
  private final Bar potential = new Bar(100, 0.72);

  @FrameworkTest
  void severalHostsCallAtOnce(Platform platform) throws Exception {
    DamageUpdate update = platform.service(DamageUpdate.class);
    ConvexProjector real = platform.service(ConvexProjector.class);
    CountDownLatch allInside = new CountDownLatch(HOSTS);
    platform.offer(
        ConvexProjector.class,
        "meeting",
        (constraints, linear) -> {
          allInside.countDown();
          Platform.await("every host is in a solve", () -> allInside.getCount() == 0);
          return real.prepare(constraints, linear);
        });
    List<Callable<Void>> hosts = new ArrayList<>();
    for (int host = 1; host <= HOSTS; host++) {
      int top = 40 * host;
      hosts.add(
          () -> {
            DamageSolver solver =
                update.open(
                    mesh,
                    options.withSwapListener(swap -> assertEquals("", swap.from(), swap.reason())));
            for (int tenths = 1; tenths < 10; tenths++) {
              Bar bar = new Bar(top, 0.02 + tenths / 10.0);
              bar.assertSolvedBy(solver.update(bar, previous));
            }
            return null;
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(HOSTS);
    try {
      for (Future<Void> host : threads.invokeAll(hosts)) {
        host.get();
      }
    } finally {
      threads.shutdown();
    }
  }

  @FrameworkTest
  void aHostChoosesTheThreads(Platform platform) {
    DamageSolver solver = platform.service(DamageUpdate.class).open(mesh, options);
    ForkJoinPool pool = new ForkJoinPool(4);
    double[] damage = pool.submit(() -> solver.update(potential, previous)).join();
    pool.shutdown();
    solver.reset();
    assertArrayEquals(solver.update(potential, previous), damage);
  }

  @FrameworkTest
  void aHostChoosesAProviderAndHearsOfSwaps(Platform platform) {
    List<Swap> swaps = new ArrayList<>();
    DamageOptions chosen =
        options.withProvider(Services.PROJECTOR, "interior-point").withSwapListener(swaps::add);
    potential.assertSolvedBy(
        platform.service(DamageUpdate.class).open(mesh, chosen).update(potential, previous));
    assertTrue(
        swaps.contains(
            new Swap("projector", "", "interior-point", "interior-point was chosen by name")),
        swaps::toString);
  }

  @FrameworkTest
  void aCallIsCancelledInTheMiddleOfASolve(Platform platform) {
    DamageUpdate update = platform.service(DamageUpdate.class);
    AtomicBoolean stop = new AtomicBoolean();
    DamageSolver solver = update.open(mesh, options.withCancellation(stop::get));
    assertCancelledBy(platform, solver, () -> stop.set(true));
    stop.set(false);
    potential.assertSolvedBy(solver.update(potential, previous));
  }

  @FrameworkTest
  void aCallIsCancelledByAnInterrupt(Platform platform) {
    DamageSolver solver = platform.service(DamageUpdate.class).open(mesh, options);
    assertCancelledBy(platform, solver, Thread.currentThread()::interrupt);
    assertTrue(Thread.interrupted(), "the thread must stay interrupted");
    potential.assertSolvedBy(solver.update(potential, previous));
  }

  @FrameworkTest
  void badArgumentsAreNamedAndSpoilNothing(Platform platform) throws Exception {
    DamageUpdate update = platform.service(DamageUpdate.class);
    DamageSolver solver = update.open(mesh, options);
    Material material =
        Material.of(
            platform.service(DamageLaw.class, "quadratic"),
            Hypothesis.PLANE_STRAIN,
            Map.of("young", 1.0, "poisson", 0.2, "length", 1.0, "Yc", 1.0));
    double[] spoiled = new double[Bar.SIZE];
    spoiled[7] = Double.NaN;

    refuses(
        "has 5 values, but the Lip-mesh has 201", () -> solver.update(potential, new double[5]));
    refuses(
        "has 5 values, but the Lip-mesh has 201",
        () -> solver.update(material.potential(new double[15]), previous));
    refuses("16 values are not 3 strain components", () -> material.potential(new double[16]));
    refuses("strain of element 2 is [0.0, NaN, 0.0]", () -> material.potential(spoiled));
    refuses(
        "NaN at vertex 7", () -> solver.update(material.potential(spoiled, previous), previous));
    refuses("NaN at vertex 7", () -> solver.update(potential, spoiled));
    refuses("NaN at vertex 7", () -> update.project(mesh, spoiled, options));
    refuses("length l must be positive", () -> update.open(mesh, DamageOptions.ofLength(0)));
    potential.assertSolvedBy(solver.update(potential, previous));
  }

  @FrameworkTest
  void reviseFollowsAChangeAtFewElements(Platform platform) {
    DamageSolver solver = platform.service(DamageUpdate.class).open(mesh, options);
    double[] damage = solver.update(new Bar(100, 0.42), previous);
    int[] changed = {100};
    int[] moved = solver.revise(potential, previous, changed, DamageSolver.SLOPE_TOLERANCE, damage);
    potential.assertSolvedBy(damage);
    assertArrayEquals(
        IntStream.rangeClosed(86, 114).toArray(), Arrays.stream(moved).sorted().toArray());
  }

  private void assertCancelledBy(Platform platform, DamageSolver solver, Runnable cancel) {
    ConvexProjector real = platform.service(ConvexProjector.class);
    ServiceRegistration<?> trigger =
        platform.offer(
            ConvexProjector.class,
            "trigger",
            (constraints, linear) ->
                (problem, field, multipliers) -> {
                  cancel.run();
                  return real.prepare(constraints, linear).minimise(problem, field, multipliers);
                });
    assertThrows(CancellationException.class, () -> solver.update(potential, previous));
    trigger.unregister();
  }

  private static void refuses(String words, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(words), message);
  }
}
