package org.lipfield.it.frameworks;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.osgi.framework.AllServiceListener;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Each service is called at the very moment when it appears, as an eager host would call it. */
@Tag("slow")
final class StartOrderIT {
  private static final int ORDERS = 20;
  private static final String HOST = "org.example.host.TensileTest";
  private static final String UPDATE = "org.lipfield.api.damage.DamageUpdate";
  private static final String SIMULATION = "org.lipfield.api.simulation.Simulation";

  @TempDir Path folder;
  private BundleContext context;

  @ParameterizedTest
  @EnumSource(Container.Kind.class)
  void servicesWorkOnceTheyAppear(Container.Kind kind) throws Exception {
    try (Container container = new Container(kind, "start-order")) {
      context = container.context();
      everyOrderGivesTheSameAnswers();
      theUpdateOutlivesItsProvidersAndWaitsForOneThatTakesTriangles();
      if (kind == Container.Kind.FELIX) {
        aBundleThatNobodyStartsIsGivenUpOn();
      }
    }
  }

  private void everyOrderGivesTheSameAnswers() throws Exception {
    double[] damage = pull();
    List<String> results = simulate("sorted");
    for (int seed = 0; seed < ORDERS; seed++) {
      List<Bundle> order = new ArrayList<>(List.of(context.getBundles()));
      order.remove(context.getBundle());
      Collections.shuffle(order, new Random(seed));
      for (Bundle bundle : order) {
        bundle.stop();
      }
      String name = "seed-" + seed;
      FutureTask<double[]> host = whenRegistered(HOST, this::pull);
      FutureTask<List<String>> run = whenRegistered(SIMULATION, () -> simulate(name));
      for (Bundle bundle : order) {
        bundle.start();
      }
      assertArrayEquals(damage, host.get(0, TimeUnit.SECONDS), name);
      assertEquals(results, run.get(0, TimeUnit.SECONDS), name);
    }
  }

  private void theUpdateOutlivesItsProvidersAndWaitsForOneThatTakesTriangles() throws Exception {
    ServiceReference<?> update = reference(UPDATE);
    ServiceReference<?> simulation = reference(SIMULATION);
    String location = bundle("projector.interior.point").getLocation();
    bundle("projector.interior.point").uninstall();
    bundle("projector.warm.start").uninstall();
    bundle("laws").stop();
    assertEquals(update, reference(UPDATE));
    assertEquals(simulation, reference(SIMULATION));

    bundle("laws").start();
    restart("damage");
    assertNull(reference(UPDATE), "active-set alone takes only links");
    FutureTask<double[]> host = whenRegistered(HOST, this::pull);
    context.installBundle(location).start();
    assertEquals(1, Arrays.stream(host.get(0, TimeUnit.SECONDS)).max().orElseThrow(), 0.05);
  }

  private void aBundleThatNobodyStartsIsGivenUpOn() throws Exception {
    bundle("mesh.abaqus").stop();
    restart("simulation");
    assertNotNull(reference(UPDATE), "the update needs no reader");
    whenRegistered(SIMULATION, () -> simulate("no-abaqus")).get(1, TimeUnit.MINUTES);
  }

  private double[] pull() throws Exception {
    Object host = context.getService(reference(HOST));
    return (double[]) host.getClass().getMethod("withLipfieldLaw").invoke(host);
  }

  /** Returns the names of the result files, and then the history. */
  private List<String> simulate(String name) throws Exception {
    ServiceReference<?> reference = reference(SIMULATION);
    Bundle bundle = reference.getBundle();
    Class<?> options = bundle.loadClass("org.lipfield.api.simulation.RunOptions");
    Path results = folder.resolve(name);
    Object analysis =
        bundle
            .loadClass(SIMULATION)
            .getMethod("load", Path.class, List.class)
            .invoke(
                context.getService(reference),
                Build.PROGRAM.resolve("lib/warm-up/plate.toml"),
                List.of("loading.to=2", "loading.steps=1"));
    bundle
        .loadClass("org.lipfield.api.simulation.Analysis")
        .getMethod("run", options)
        .invoke(analysis, options.getMethod("into", Path.class).invoke(null, results));
    try (Stream<Path> files = Files.list(results)) {
      return Stream.concat(
              files.map(file -> file.getFileName().toString()).sorted(),
              Files.readString(results.resolve("history.csv")).lines())
          .toList();
    }
  }

  private <T> FutureTask<T> whenRegistered(String service, Callable<T> call)
      throws InvalidSyntaxException {
    FutureTask<T> once = new FutureTask<>(call);
    AllServiceListener listener = event -> once.run();
    context.addServiceListener(listener, "(objectClass=" + service + ")");
    return once;
  }

  private ServiceReference<?> reference(String service) throws InvalidSyntaxException {
    ServiceReference<?>[] references = context.getAllServiceReferences(service, null);
    return references == null ? null : references[0];
  }

  private void restart(String name) throws BundleException {
    bundle(name).stop();
    bundle(name).start();
  }

  private Bundle bundle(String name) {
    return Arrays.stream(context.getBundles())
        .filter(bundle -> bundle.getSymbolicName().equals("org.lipfield." + name))
        .findFirst()
        .orElseThrow();
  }
}
