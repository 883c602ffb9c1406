package org.lipfield.it.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.lipfield.api.Services;
import org.lipfield.api.projection.BoundPruner;
import org.lipfield.api.projection.ConvexProjector;
import org.lipfield.api.simulation.Outcome;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/** Bundles that have been swapped out leave nothing behind, even while the run goes on. */
@Tag("slow")
final class LeakIT {
  private static final int SWAPS = 100;

  private final List<WeakReference<ClassLoader>> oldLoaders = new ArrayList<>();
  private Bundle example;
  private Bundle forwarder;

  /**
   * At each step, the bundle of the law and the pruner is updated, and that of the projector and
   * the linear solver is uninstalled and installed again.
   */
  @FrameworkTest
  void noOldClassLoaderOrThreadIsAliveAfterAHundredSwaps(Platform platform) throws Exception {
    example = platform.install(Files.readAllBytes(Build.EXAMPLE_PLUGIN));
    forwarder = platform.install(Build.plugin("Forwarder"));
    Set<Thread> earlier = Thread.getAllStackTraces().keySet();
    Outcome outcome =
        new Plate(
                platform,
                "material.law=exponential",
                "material.eta=",
                "loading.to=[1.2,1.25]",
                "loading.steps=[1," + (SWAPS + 1) + "]")
            .run(
                step -> {
                  if (step <= SWAPS) {
                    swap(platform);
                  } else if (step == SWAPS + 2) {
                    Platform.await("every old class loader is collected", this::allCollected);
                  }
                });

    assertEquals(Outcome.Status.COMPLETED, outcome.status(), outcome.message());
    assertEquals(2 * SWAPS, oldLoaders.size());
    for (String role :
        List.of(Services.LAW, Services.PRUNER, Services.PROJECTOR, Services.LINEAR)) {
      long swaps =
          outcome.swaps().values().stream()
              .flatMap(List::stream)
              .filter(swap -> swap.role().equals(role))
              .count();
      assertEquals(SWAPS, swaps, role);
    }
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      // The framework may have started some of its own threads anew, and so may the common pool.
      if (!earlier.contains(thread)
          && !thread.getName().matches("(?i).*(commonPool|felix|equinox|SCR ).*")) {
        Platform.await(thread + " has ended", () -> !thread.isAlive());
      }
    }
  }

  private void swap(Platform platform) throws Exception {
    for (Class<?> service : List.of(BoundPruner.class, ConvexProjector.class)) {
      oldLoaders.add(
          new WeakReference<>(
              platform.bestProvider(service).adapt(BundleWiring.class).getClassLoader()));
    }
    example.update(Files.newInputStream(Build.EXAMPLE_PLUGIN));
    forwarder.uninstall();
    forwarder = platform.install(Build.plugin("Forwarder"));
  }

  private boolean allCollected() {
    System.gc();
    return oldLoaders.stream().allMatch(loader -> loader.refersTo(null));
  }
}
