package org.lipfield.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.apache.felix.framework.FrameworkFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** An embedded Felix that runs every jar of one folder. */
final class Host {
  private static final long STOP_MILLIS = 5000;

  private final Path bundles;
  private final BundleCache cache;
  private final Framework framework;
  private volatile @Nullable Bundle commandLine;
  private volatile int ownBundles = Integer.MAX_VALUE;

  Host(Path bundles, BundleCache cache) throws IOException {
    this.bundles = bundles;
    this.cache = cache;
    Map<String, String> settings = new HashMap<>();
    settings.put(Constants.FRAMEWORK_STORAGE, cache.folder().toString());
    settings.put("felix.cache.locking", "false");
    settings.put("felix.log.level", "0");
    settings.put("felix.resolver.parallelism", "1");
    // Where the command line finds the bundles that it starts on demand.
    settings.put("lipfield.bundles", bundles.toString());
    // The command line reads the shell's input, so Gogo must not open a console of its own.
    settings.put("gosh.args", "--nointeractive --noshutdown");
    this.framework = new FrameworkFactory().newFramework(settings, new ClassPathModules());
  }

  /** Starts the framework and its bundles, and returns the command line that they register. */
  ToolProvider start() throws BundleException {
    framework.start();
    BundleContext context = framework.getBundleContext();
    ClassPathBundles.answerFor(context);
    List<Bundle> installed = new ArrayList<>();
    for (File jar : jars()) {
      installed.add(context.installBundle(jar.toURI().toString()));
    }
    framework.adapt(FrameworkWiring.class).resolveBundles(installed);
    // Any order works, but in this one no service has to follow the arrival of each provider.
    installed.sort(Comparator.comparing(Host::usesServices));
    for (Bundle bundle : installed) {
      bundle.start(Bundle.START_TRANSIENT); // Otherwise Felix writes a file to remember it.
    }
    ownBundles = context.getBundles().length;
    ServiceReference<ToolProvider> tool = context.getServiceReference(ToolProvider.class);
    if (tool == null) {
      throw new BundleException("no bundle there provides the command line");
    }
    commandLine = tool.getBundle();
    return context.getService(tool);
  }

  /**
   * Stops the command line first, so that it ends its runs while their providers are still there.
   * The other bundles need stopping only if a plugin or the shell has joined them.
   */
  void close() {
    try {
      if (commandLine != null && framework.getState() == Bundle.ACTIVE) {
        commandLine.stop();
        if (framework.getBundleContext().getBundles().length > ownBundles) {
          framework.stop();
          framework.waitForStop(STOP_MILLIS);
        }
      }
    } catch (BundleException | InterruptedException failure) {
      System.err.println("lipfield: a bundle did not stop: " + failure.getMessage());
    } finally {
      cache.delete();
    }
  }

  private static boolean usesServices(Bundle bundle) {
    return String.valueOf(bundle.getSymbolicName()).startsWith("org.lipfield.")
        && !bundle.adapt(BundleRevision.class).getDeclaredRequirements("osgi.service").isEmpty();
  }

  private File[] jars() throws BundleException {
    File[] jars = bundles.toFile().listFiles((folder, name) -> name.endsWith(".jar"));
    if (jars == null) {
      throw new BundleException("the folder cannot be read");
    }
    Arrays.sort(jars);
    return jars;
  }
}
