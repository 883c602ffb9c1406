package org.lipfield.it.frameworks.plugins;

import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.lipfield.api.projection.ConvexProjector;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceRegistration;

/**
 * A projector that solves some problems well, then writes the file {@code solving} and stays in the
 * next until it is removed. It then returns an admissible but absurd answer, which no check could
 * tell from a right one.
 */
public final class Visitor implements BundleActivator {
  private static final int GOOD_SOLVES = 100;

  private final AtomicInteger solves = new AtomicInteger();
  private final CountDownLatch removed = new CountDownLatch(1);
  private ServiceRegistration<ConvexProjector> registration;

  @Override
  public void start(BundleContext context) throws InvalidSyntaxException {
    Registry registry = new Registry(context);
    ConvexProjector real = registry.named(ConvexProjector.class, "interior-point");
    registration =
        registry.offer(
            ConvexProjector.class,
            "visitor",
            (constraints, linear) -> lingering(real.prepare(constraints, linear)));
  }

  @Override
  public void stop(BundleContext context) {
    registration.unregister();
    removed.countDown();
  }

  private ConvexProjector.Workspace lingering(ConvexProjector.Workspace real) {
    return (problem, field, multipliers) -> {
      ConvexProjector.Status status = real.minimise(problem, field, multipliers);
      if (solves.incrementAndGet() > GOOD_SOLVES) {
        Arrays.fill(field, 1);
        Registry.mark("solving");
        Registry.await(removed);
      }
      return status;
    };
  }
}
