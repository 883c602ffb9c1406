package org.lipfield.launcher;

import java.security.CodeSource;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.connect.FrameworkUtilHelper;

/** Lets {@code FrameworkUtil.getBundle} find the bundle of a class that is on the class path. */
public final class ClassPathBundles implements FrameworkUtilHelper {
  /** Static, since OSGi makes this helper itself, and one for the whole process. */
  private static final AtomicReference<BundleContext> FRAMEWORK = new AtomicReference<>();

  static void answerFor(BundleContext framework) {
    FRAMEWORK.set(framework);
  }

  @Override
  public Optional<Bundle> getBundle(Class<?> type) {
    BundleContext framework = FRAMEWORK.get();
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (framework == null || source == null || source.getLocation() == null) {
      return Optional.empty();
    }
    // The class loader and File.toURI escape a path differently, so only names are compared.
    String path = source.getLocation().getPath();
    String jar = path.substring(path.lastIndexOf('/') + 1);
    return Arrays.stream(framework.getBundles())
        .filter(bundle -> bundle.getLocation().endsWith("/" + jar))
        .findFirst();
  }
}
