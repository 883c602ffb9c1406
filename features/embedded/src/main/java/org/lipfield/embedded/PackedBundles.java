package org.lipfield.embedded;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** The bundles of the stand-alone program, which the build packs into one resource. */
final class PackedBundles {
  private final SortedMap<String, byte[]> jars = new TreeMap<>();

  PackedBundles() throws IOException {
    InputStream resource = PackedBundles.class.getResourceAsStream("bundles.zip");
    try (ZipInputStream zip =
        new ZipInputStream(Objects.requireNonNull(resource, "the jar has lost its bundles.zip"))) {
      for (ZipEntry entry; (entry = zip.getNextEntry()) != null; ) {
        if (!entry.isDirectory()) {
          jars.put(entry.getName(), zip.readAllBytes());
        }
      }
    }
  }

  /** Returns the exports of the bundles whose classes are on the caller's class path instead. */
  String sharedPackages() throws IOException {
    List<String> exports = new ArrayList<>();
    for (byte[] jar : in("shared").values()) {
      try (JarInputStream stream = new JarInputStream(new ByteArrayInputStream(jar))) {
        exports.add(stream.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE));
      }
    }
    return String.join(",", exports);
  }

  /** Installs the bundles of one folder. */
  List<Bundle> install(String folder, BundleContext context) throws BundleException {
    List<Bundle> bundles = new ArrayList<>();
    for (Map.Entry<String, byte[]> jar : in(folder).entrySet()) {
      bundles.add(context.installBundle(jar.getKey(), new ByteArrayInputStream(jar.getValue())));
    }
    return bundles;
  }

  private SortedMap<String, byte[]> in(String folder) {
    return jars.subMap(folder + '/', folder + '/' + Character.MAX_VALUE);
  }
}
