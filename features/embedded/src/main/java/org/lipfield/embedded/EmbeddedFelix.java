package org.lipfield.embedded;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** A framework with Lipfield's bundles, which leaves nothing behind in the JVM or on the disk. */
final class EmbeddedFelix {
  private static final long STOP_MILLIS = 60_000;

  private final Path storage;
  private final Framework framework;
  private final List<Bundle> watchers;
  private volatile boolean closed;

  private EmbeddedFelix(Path storage, Map<String, String> more)
      throws IOException, BundleException {
    PackedBundles packed = new PackedBundles();
    Map<String, String> settings = new HashMap<>(more);
    settings.put(Constants.FRAMEWORK_STORAGE, storage.resolve("cache").toString());
    settings.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, packed.sharedPackages());
    settings.put("felix.fileinstall.tmpdir", "${lipfield.scratch}");
    settings.put("lipfield.scratch", storage.resolve("scratch").toString());
    settings.put("felix.cache.locking", "false");
    settings.put("felix.log.level", "0");
    settings.put("felix.resolver.parallelism", "1");
    // A JVM has one factory of URL handlers, and it is the caller's.
    settings.put("felix.service.urlhandlers", "false");
    this.storage = storage;
    framework = new FrameworkFactory().newFramework(settings);
    try {
      framework.start();
      BundleContext context = framework.getBundleContext();
      List<Bundle> bundles = packed.install("started", context);
      framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
      for (Bundle bundle : bundles) {
        bundle.start();
      }
      watchers = packed.install("watch", context);
    } catch (BundleException | RuntimeException failure) {
      framework.stop();
      throw failure;
    }
  }

  /** Starts a framework with more properties. */
  static EmbeddedFelix start(Map<String, String> settings) {
    try {
      // The name tells whose folder it is, among those of every process on the machine.
      Path storage =
          Files.createTempDirectory("lipfield-embedded-" + ProcessHandle.current().pid() + "-");
      try {
        return new EmbeddedFelix(storage, settings);
      } catch (IOException | BundleException | RuntimeException failure) {
        delete(storage);
        throw failure;
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(
          "Lipfield cannot write in "
              + System.getProperty("java.io.tmpdir")
              + ". Make room there, or set java.io.tmpdir to another folder.",
          failure);
    } catch (BundleException failure) {
      throw new IllegalStateException("Lipfield cannot start: " + failure.getMessage(), failure);
    }
  }

  /** Returns the context of the system bundle, which stands for the caller. */
  BundleContext context() {
    if (closed) {
      throw new IllegalStateException("this Lipfield is closed");
    }
    return framework.getBundleContext();
  }

  /** Starts FileInstall, which scans its folder once before this returns. */
  void startWatching() {
    try {
      for (Bundle bundle : watchers) {
        bundle.start();
      }
    } catch (BundleException failure) {
      throw new IllegalStateException("FileInstall cannot start", failure);
    }
  }

  synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    // A caller that has cancelled its solve by an interrupt still needs a clean end.
    boolean interrupted = Thread.interrupted();
    try {
      // First, or it would start again the plugins that the framework is stopping.
      for (Bundle bundle : watchers) {
        bundle.stop();
      }
      framework.stop();
      framework.waitForStop(STOP_MILLIS);
    } catch (InterruptedException again) {
      interrupted = true;
    } catch (BundleException failure) {
      throw new IllegalStateException("Lipfield did not stop: " + failure.getMessage(), failure);
    } finally {
      delete(storage);
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static void delete(Path folder) {
    try (Stream<Path> tree = Files.walk(folder)) {
      tree.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    } catch (IOException | UncheckedIOException ignored) {
      // What is left is in the system's temporary folder.
    }
  }
}
