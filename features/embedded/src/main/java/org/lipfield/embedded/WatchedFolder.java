package org.lipfield.embedded;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.lipfield.api.InputException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;

/**
 * A folder of plugins. FileInstall passes over a bad jar, so those at the start are tried first.
 */
final class WatchedFolder {
  private final Path folder;
  private final List<File> jars;

  WatchedFolder(Path folder) {
    File[] found = folder.toFile().listFiles((parent, name) -> name.matches("[^.].*[.]jar"));
    if (found == null || !Files.isReadable(folder)) {
      throw new InputException(
          folder.toString(),
          "this is not a folder that can be read",
          "Name a folder, and put the jars in it");
    }
    this.folder = folder.toAbsolutePath().normalize();
    this.jars = Arrays.stream(found).sorted().toList();
    jars.forEach(WatchedFolder::requireBundle);
  }

  /** Returns framework properties, which unlike system properties belong to one Lipfield. */
  Map<String, String> settings() {
    Map<String, String> settings = new HashMap<>();
    // FileInstall splits its setting at commas before it expands it, and takes \ for an escape.
    settings.put("lipfield.plugins", folder.toString().replace(File.separatorChar, '/'));
    Map.of(
            "dir", "${lipfield.plugins}",
            "filter", "[^.].*[.](jar|cfg)",
            "subdir.mode", "skip",
            "noInitialDelay", "true",
            "poll", "100",
            "disableNio2", "true",
            "enableConfigSave", "false",
            "bundles.startActivationPolicy", "false",
            "optionalImportRefreshScope", "managed",
            "log.default", "jul")
        .forEach((key, value) -> settings.put("felix.fileinstall." + key, value));
    return settings;
  }

  /** Starts to watch, and returns once each jar that is there has started. */
  void watch(EmbeddedFelix felix) {
    BundleContext context = felix.context();
    Map<File, Bundle> plugins = new TreeMap<>();
    for (File jar : jars) {
      // Under the location that FileInstall gives it, so that it takes the bundle for its own.
      String location = folder.resolve(jar.getName()).toFile().toURI().normalize().toString();
      try {
        plugins.put(jar, context.installBundle(location));
      } catch (BundleException failure) {
        throw refusal(jar, failure);
      }
    }
    plugins.forEach(
        (jar, plugin) -> {
          try {
            if (!isFragment(plugin)) {
              plugin.start();
            }
          } catch (BundleException failure) {
            throw refusal(jar, failure);
          }
        });
    felix.startWatching();
  }

  private static boolean isFragment(Bundle bundle) {
    return (bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) != 0;
  }

  private static void requireBundle(File jar) {
    try (JarFile file = new JarFile(jar)) {
      Manifest manifest = file.getManifest();
      if (manifest == null
          || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
        throw new InputException(
            jar.toString(),
            "it is not an OSGi bundle",
            "Build it with bnd, or put it on the class path and call Lipfield.register");
      }
    } catch (IOException corrupt) {
      throw refusal(jar, corrupt);
    }
  }

  private static InputException refusal(File jar, Exception cause) {
    InputException refusal =
        new InputException(
            jar.toString(),
            "this plugin does not start (" + cause.getMessage() + ")",
            "Mend it, add the bundles that it needs, or take it out of the folder");
    refusal.initCause(cause);
    return refusal;
  }
}
