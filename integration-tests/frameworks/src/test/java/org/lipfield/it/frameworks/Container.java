package org.lipfield.it.frameworks;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/**
 * A real framework that runs Lipfield's bundles and the example host. From the tests' class path it
 * takes only OSGi's own interfaces and JUnit's assertions.
 */
final class Container implements AutoCloseable {
  enum Kind {
    FELIX,
    EQUINOX
  }

  private static final String JUNIT = "org.junit.jupiter.api,org.junit.jupiter.api.function";

  private final URLClassLoader loader;
  private final Framework framework;

  /** Starts a framework whose cache has a name of its own. */
  Container(Kind kind, String name) throws Exception {
    Path jar =
        kind == Kind.FELIX
            ? Build.PROGRAM.resolve("lib/org.apache.felix.framework.jar")
            : Build.TARGET.resolve("dependency/org.eclipse.osgi.jar");
    loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader());
    framework =
        ServiceLoader.load(FrameworkFactory.class, loader)
            .findFirst()
            .orElseThrow()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    Build.TARGET.resolve(name + "-" + kind).toString(),
                    Constants.FRAMEWORK_STORAGE_CLEAN,
                    Constants.FRAMEWORK_STORAGE_CLEAN_ONFIRSTINIT,
                    Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                    JUNIT,
                    // Each framework would claim the one URL handler factory of the JVM.
                    "felix.service.urlhandlers",
                    "false"));
    framework.start();
    List<Bundle> bundles = new ArrayList<>();
    try (Stream<Path> files = Files.list(Build.PROGRAM.resolve("bundles"))) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        bundles.add(context().installBundle(file.toUri().toString()));
      }
    }
    bundles.add(context().installBundle(Build.exampleHost().toUri().toString()));
    for (Bundle bundle : bundles) {
      bundle.start();
    }
  }

  /** Returns the framework of a kind. It starts on first use, and stops after the last test. */
  static Container of(Kind kind, ExtensionContext test) {
    return test.getRoot()
        .getStore(ExtensionContext.Namespace.GLOBAL)
        .getOrComputeIfAbsent(kind, Container::start, Container.class);
  }

  private static Container start(Kind kind) {
    try {
      return new Container(kind, "cache");
    } catch (Exception e) {
      throw new IllegalStateException(kind + " did not start", e);
    }
  }

  BundleContext context() {
    return framework.getBundleContext();
  }

  @Override
  public void close() throws IOException, BundleException {
    try (loader) {
      framework.stop();
      framework.waitForStop(0);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
