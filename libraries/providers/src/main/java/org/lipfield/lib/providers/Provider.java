package org.lipfield.lib.providers;

import java.util.Map;
import org.lipfield.api.Services;
import org.osgi.framework.Constants;

/** One registration of a service, under its {@code lipfield.name}. */
public final class Provider<T> {
  private final String name;
  private final int ranking;
  private final long id;
  private final boolean onlyByName;
  private final T service;
  private volatile boolean present = true;

  Provider(T service, Map<String, ?> properties, long fallbackId) {
    Object named = properties.get(Services.NAME);
    this.name = named == null ? service.getClass().getName() : named.toString();
    this.ranking = properties.get(Constants.SERVICE_RANKING) instanceof Integer given ? given : 0;
    this.id = properties.get(Constants.SERVICE_ID) instanceof Long given ? given : fallbackId;
    this.onlyByName = Boolean.parseBoolean(String.valueOf(properties.get(Services.ONLY_BY_NAME)));
    this.service = service;
  }

  /** Returns the provider's name, or its class's if it has none. */
  public String name() {
    return name;
  }

  /** Returns the service object. */
  public T service() {
    return service;
  }

  /** Tells whether the service is still registered. */
  public boolean isPresent() {
    return present;
  }

  int ranking() {
    return ranking;
  }

  boolean isOnlyByName() {
    return onlyByName;
  }

  long id() {
    return id;
  }

  void withdraw() {
    present = false;
  }
}
