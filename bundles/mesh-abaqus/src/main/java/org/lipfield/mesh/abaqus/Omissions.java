package org.lipfield.mesh.abaqus;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.lipfield.lib.meshreading.Tally;

/** What the reader leaves out or reads loosely, gathered into one warning for each kind. */
final class Omissions {
  private final Map<String, Set<String>> names = new LinkedHashMap<>();

  void add(String kind, String name) {
    names.computeIfAbsent(kind, first -> new LinkedHashSet<>()).add(name);
  }

  void report(Consumer<String> warnings) {
    names.forEach((kind, listed) -> warnings.accept(kind + ": " + Tally.some(listed)));
  }
}
