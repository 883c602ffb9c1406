package org.lipfield.it.frameworks.plugins;

import java.util.concurrent.CountDownLatch;
import org.lipfield.api.projection.BoundPruner;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

/**
 * A pruner that holds the run at its first use. It writes the file {@code braking}, and lets go
 * once a projector named {@code visitor} is registered.
 */
public final class Brake implements BundleActivator {
  @Override
  public void start(BundleContext context) throws InvalidSyntaxException {
    Registry registry = new Registry(context);
    BoundPruner real = registry.named(BoundPruner.class, "dijkstra");
    CountDownLatch arrived = new CountDownLatch(1);
    context.addServiceListener(event -> arrived.countDown(), "(lipfield.name=visitor)");
    registry.offer(
        BoundPruner.class,
        "brake",
        constraints -> {
          Registry.mark("braking");
          Registry.await(arrived);
          return real.prepare(constraints);
        });
  }

  @Override
  public void stop(BundleContext context) {}
}
