package org.lipfield.it.frameworks.plugins;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceRegistration;

/** What the plugins of these tests need of the service registry. */
record Registry(BundleContext context) {
  <T> T named(Class<T> type, String name) throws InvalidSyntaxException {
    return context.getService(
        context.getServiceReferences(type, "(lipfield.name=" + name + ")").iterator().next());
  }

  /** Registers a provider that outranks Lipfield's own. */
  <T> ServiceRegistration<T> offer(Class<T> type, String name, T provider) {
    Map<String, Object> properties = Map.of("lipfield.name", name, "service.ranking", 1000);
    return context.registerService(type, provider, FrameworkUtil.asDictionary(properties));
  }

  /** Tells the test how far the run is, by a file in the working folder. */
  static void mark(String name) {
    try {
      Files.writeString(Path.of(name), "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Holds up the solving thread. */
  static void await(CountDownLatch latch) {
    try {
      latch.await();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
