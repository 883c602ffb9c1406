package org.lipfield.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.lipfield.api.SolveException;
import org.lipfield.lib.providers.choices.ProviderLookup;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Where the commands find services. Each is looked up when a command needs it, so that a command
 * loads no bundle that it does not use, and sees the plugins that arrived before it.
 */
record Registry(BundleContext context) {
  /** Returns the version of Lipfield. */
  String version() {
    return context.getBundle().getVersion().toString();
  }

  /** Returns the registrations of a service, best first. */
  <T> List<ServiceReference<T>> references(Class<T> type) {
    return new ProviderLookup(context).ranked(type);
  }

  /** Returns the providers of a service, best first. */
  <T> List<T> ranked(Class<T> type) {
    return references(type).stream().map(context::getService).filter(Objects::nonNull).toList();
  }

  /** Returns the best provider of a service that the command cannot do without. */
  <T> T best(Class<T> type) {
    for (ServiceReference<T> reference : references(type)) {
      T service = context.getService(reference);
      if (service != null) {
        return service;
      }
    }
    throw new SolveException(
        "there is no " + type.getSimpleName() + " service. Start a bundle that provides one.");
  }

  /** Installs and resolves the bundles that the stand-alone program keeps in a folder for later. */
  List<Bundle> install(String folder) throws BundleException {
    File place = new File(context.getProperty("lipfield.bundles"), folder);
    File[] jars = place.listFiles((parent, name) -> name.endsWith(".jar"));
    if (jars == null) {
      throw new BundleException(place + " cannot be read");
    }
    Arrays.sort(jars, Comparator.reverseOrder());
    List<Bundle> bundles = new ArrayList<>();
    for (File jar : jars) {
      bundles.add(context.installBundle(jar.toURI().toString()));
    }
    context.getBundle(0).adapt(FrameworkWiring.class).resolveBundles(bundles);
    return bundles;
  }
}
