package org.lipfield.mesh.abaqus;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Things by name, in the order added. Letter case never counts. Blanks tell two names apart, as
 * they do within quotes, but a reference may leave them out, as Abaqus does outside quotes.
 */
final class Names<T> {
  private final Map<String, T> exact = new LinkedHashMap<>();
  private final Map<String, T> withoutBlanks = new HashMap<>();

  /** Returns what two names must not share. */
  static String key(String name) {
    return name.strip().toUpperCase(Locale.ROOT);
  }

  /** Adds a thing under a name that none {@link #has}. */
  void add(String name, T thing) {
    exact.put(key(name), thing);
    if (!Keyword.key(name).equals(key(name))) {
      withoutBlanks.putIfAbsent(Keyword.key(name), thing);
    }
  }

  boolean has(String name) {
    return exact.containsKey(key(name));
  }

  /** Returns what a reference means, or null. */
  @Nullable T get(String name) {
    T thing = exact.getOrDefault(key(name), exact.get(Keyword.key(name)));
    return thing == null ? withoutBlanks.get(Keyword.key(name)) : thing;
  }

  Collection<T> all() {
    return exact.values();
  }
}
