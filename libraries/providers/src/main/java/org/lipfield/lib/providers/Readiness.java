package org.lipfield.lib.providers;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lipfield.api.Services;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceListener;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.SynchronousBundleListener;

/**
 * Registers an OSGi {@code Condition} once a service can work, and never takes it back. A component
 * that waits for it appears in any start order, and outlives the swap of its last provider, which a
 * mandatory reference would not.
 *
 * <p>It waits for a provider of each need, and for all the providers in Lipfield's own installed
 * bundles, so that a host's first call gets the same answer as its later ones. A bundle that nobody
 * starts is given up on. Otherwise the condition is registered within the start of the last bundle.
 *
 * <p>A bundle's listeners hear of a provider in the order in which they were added. So the
 * component that opens this must sort after the one that waits, which then has the provider first.
 */
public final class Readiness implements ServiceListener, SynchronousBundleListener {
  /** The component property that waits for a condition, up to the condition's id and a ")". */
  public static final String TARGET = "osgi.ds.satisfying.condition.target=(osgi.condition.id=";

  /** Known only by name, since Karaf does not export its package. */
  private static final String CONDITION = "org.osgi.service.condition.Condition";

  /** How long nothing must happen before a bundle is taken to be left stopped on purpose. */
  private static final long PATIENCE_MILLIS = 5000;

  /** A service of which one provider must pass a test. */
  public record Need<T>(Class<T> type, Predicate<T> suffices) {}

  private final BundleContext context;
  private final String id;
  private final List<Need<?>> needs;
  private final List<Class<?>> awaited;

  /** Not the registry's services: one may be there, and its event still on its way. */
  private final Set<ServiceReference<?>> heardOf = ConcurrentHashMap.newKeySet();

  private @Nullable Timer timer;
  private @Nullable TimerTask givingUp;
  private boolean over;

  private Readiness(BundleContext context, String id, List<Need<?>> needs, List<Class<?>> awaited) {
    this.context = context;
    this.id = id;
    this.needs = needs;
    this.awaited = awaited;
  }

  /**
   * Starts to wait. The condition lasts until the bundle stops.
   *
   * @param awaited the services whose installed providers are waited for
   */
  public static Readiness open(
      BundleContext context, String id, List<Need<?>> needs, List<Class<?>> awaited) {
    Readiness readiness = new Readiness(context, id, needs, awaited);
    context.addServiceListener(readiness);
    context.addBundleListener(readiness);
    for (Bundle bundle : context.getBundles()) {
      ServiceReference<?>[] registered = bundle.getRegisteredServices();
      readiness.heardOf.addAll(registered == null ? List.of() : List.of(registered));
    }
    readiness.check();
    return readiness;
  }

  @Override
  public void serviceChanged(ServiceEvent event) {
    if (event.getType() == ServiceEvent.REGISTERED) {
      heardOf.add(event.getServiceReference());
      check();
    } else if (event.getType() == ServiceEvent.UNREGISTERING) {
      heardOf.remove(event.getServiceReference());
    }
  }

  @Override
  public void bundleChanged(BundleEvent event) {
    if (event.getType() == BundleEvent.STARTED || event.getType() == BundleEvent.UNINSTALLED) {
      check();
    }
  }

  /** Stops waiting, and tells whether this call was the one that did. */
  public boolean close() {
    synchronized (this) {
      if (over) {
        return false;
      }
      over = true;
      if (timer != null) {
        timer.cancel();
      }
    }
    context.removeServiceListener(this);
    context.removeBundleListener(this);
    heardOf.clear();
    return true;
  }

  private void check() {
    if (Arrays.stream(context.getBundles()).anyMatch(this::isAwaited)) {
      giveUpLater();
    } else {
      publishIfNeedsAreMet();
    }
  }

  private synchronized void giveUpLater() {
    if (over) {
      return;
    }
    if (timer == null) {
      timer = new Timer(id, true);
    }
    if (givingUp != null) {
      givingUp.cancel();
    }
    givingUp =
        new TimerTask() {
          @Override
          public void run() {
            try {
              publishIfNeedsAreMet();
            } catch (IllegalStateException stoppedMeanwhile) {
              // There is nobody left to tell.
            }
          }
        };
    timer.schedule(givingUp, PATIENCE_MILLIS);
  }

  private void publishIfNeedsAreMet() {
    if (needs.stream().allMatch(this::isMet) && close()) {
      // A condition's object means nothing, so that of the framework's true condition will do.
      for (ServiceReference<?> always : references(CONDITION, "(osgi.condition.id=true)")) {
        context.registerService(
            CONDITION,
            context.getService(always),
            FrameworkUtil.asDictionary(Map.of("osgi.condition.id", id)));
      }
    }
  }

  /** Each component in a bundle of our providers registers one service. */
  private boolean isAwaited(Bundle bundle) {
    if (!String.valueOf(bundle.getSymbolicName()).startsWith("org.lipfield.")
        || bundle.equals(context.getBundle())) {
      return false;
    }
    String provided = header(bundle, Constants.PROVIDE_CAPABILITY);
    return awaited.stream().anyMatch(type -> provided.contains(type.getName()))
        && heardOf.stream().filter(service -> bundle.equals(service.getBundle())).count()
            < header(bundle, "Service-Component").split(",", -1).length;
  }

  private static String header(Bundle bundle, String name) {
    return Objects.requireNonNullElse(bundle.getHeaders("").get(name), "");
  }

  private <T> boolean isMet(Need<T> need) {
    String unnamed = "(!(" + Services.ONLY_BY_NAME + "=true))";
    for (ServiceReference<?> reference : references(need.type().getName(), unnamed)) {
      // Not given back, since the provider would be made anew for the component that waits.
      Object provider = heardOf.contains(reference) ? context.getService(reference) : null;
      if (provider != null && need.suffices().test(need.type().cast(provider))) {
        return true;
      }
    }
    return false;
  }

  private List<ServiceReference<?>> references(String type, String filter) {
    try {
      ServiceReference<?>[] found = context.getServiceReferences(type, filter);
      return found == null ? List.of() : List.of(found);
    } catch (InvalidSyntaxException impossible) {
      throw new AssertionError(impossible);
    }
  }
}
