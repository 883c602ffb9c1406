package org.lipfield.lib.providers.choices;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.lipfield.api.Services;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** The service registry, by ranking and by name. */
public record ProviderLookup(BundleContext context) {
  /** Returns the registrations of a service, best first. */
  public <T> List<ServiceReference<T>> ranked(Class<T> type) {
    try {
      return context.getServiceReferences(type, null).stream()
          .sorted(Comparator.reverseOrder())
          .toList();
    } catch (InvalidSyntaxException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** Returns the names of the providers of a service, best first. */
  public List<String> names(Class<?> type) {
    return ranked(type).stream().map(ProviderLookup::nameOf).toList();
  }

  /** Returns the refusal of a name that no provider has, or of any if it is empty. */
  public IllegalArgumentException missing(Class<?> type, String name) {
    List<String> names = names(type);
    return new IllegalArgumentException(
        "there is no "
            + type.getSimpleName()
            + (name.isEmpty() ? " service" : " named \"" + name + "\"")
            + (names.isEmpty() ? "" : ". The names are " + String.join(", ", names)));
  }

  /** Returns the name by which a case or a configuration chooses a provider, or an empty one. */
  public static String nameOf(ServiceReference<?> provider) {
    return Objects.toString(provider.getProperty(Services.NAME), "");
  }

  /** Tells whether a provider may be used only where it is named. */
  public static boolean isOnlyByName(ServiceReference<?> provider) {
    return Boolean.parseBoolean(String.valueOf(provider.getProperty(Services.ONLY_BY_NAME)));
  }
}
