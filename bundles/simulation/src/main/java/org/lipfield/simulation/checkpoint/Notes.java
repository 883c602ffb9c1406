package org.lipfield.simulation.checkpoint;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lipfield.api.Swap;

/**
 * What a run has to tell besides its numbers.
 *
 * @param providers the provider that last had each role; that of the law decides how a run goes on
 * @param swaps the swaps of each step that had any, by ascending step
 * @param warnings those of the run, without those of the case
 */
public record Notes(
    Map<String, String> providers, Map<Integer, List<Swap>> swaps, List<String> warnings) {
  /** The notes of a run that has not started. */
  public static final Notes NONE = new Notes(Map.of(), Map.of(), List.of());

  /** Copies its arguments. */
  public Notes {
    providers = Collections.unmodifiableMap(new TreeMap<>(providers));
    Map<Integer, List<Swap>> copy = new TreeMap<>();
    swaps.forEach((step, during) -> copy.put(step, List.copyOf(during)));
    swaps = Collections.unmodifiableMap(copy);
    warnings = List.copyOf(warnings);
  }
}
