package org.lipfield.lib.casefile.toml;

import java.util.Map;
import java.util.Set;
import org.lipfield.api.InputException;

/**
 * Where a table and its keys were given, so that a fault which only a mesh shows still names its
 * line.
 *
 * @param table where the table starts
 * @param byKey the place of each key, in the order given. A default has that of the table
 */
public record Places(String table, Map<String, String> byKey) {
  /** Returns the keys that have a value, in the order given. */
  public Set<String> keys() {
    return byKey.keySet();
  }

  /** Tells whether a key has a value. */
  public boolean has(String key) {
    return byKey.containsKey(key);
  }

  /** Returns where a key was given, or else where the table starts. */
  public String of(String key) {
    return byKey.getOrDefault(key, table);
  }

  /** Returns the refusal of a key, or of the table if it lacks the key. */
  public InputException refusal(String key, String problem, String cure) {
    return new InputException(of(key), problem, cure);
  }
}
