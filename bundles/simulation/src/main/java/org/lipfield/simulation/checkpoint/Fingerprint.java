package org.lipfield.simulation.checkpoint;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.lipfield.lib.binding.BoundCase;

/**
 * The facts of a case that may not change when a run resumes, under the names that a user knows
 * them by. Names and values are part of the checkpoint's format.
 */
public record Fingerprint(Map<String, String> facts) {

  private static final String LAW = "material.law";

  private static final Set<String> NOT_OF_A_LAW =
      Set.of("model", "split", "mesh_correction", "density", "expansion");

  /** Returns the facts of a case. */
  public static Fingerprint of(BoundCase bound) {
    return new Fingerprint(new CaseFacts(bound).all());
  }

  /**
   * Describes the first fact that differs in a later case.
   *
   * @param law the law that the run last had. A case may name it in place of the one it began with
   */
  Optional<String> change(Fingerprint later, String law) {
    boolean followsSwap = law.equals(later.facts.get(LAW)) && !law.equals(facts.get(LAW));
    Set<String> names = new LinkedHashSet<>(facts.keySet());
    names.addAll(later.facts.keySet());
    for (String name : names) {
      String was = facts.get(name);
      String now = later.facts.get(name);
      boolean ofTheLaw =
          name.equals(LAW)
              || (name.startsWith("material.")
                  && !NOT_OF_A_LAW.contains(name.substring(name.indexOf('.') + 1))
                  && (was == null || now == null));
      if (Objects.equals(was, now) || (followsSwap && ofTheLaw)) {
        continue;
      } else if (was == null || now == null) {
        return Optional.of(name + (was == null ? " was added" : " was removed"));
      }
      return Optional.of(
          name
              + " has changed"
              + (was.startsWith(Digests.PREFIX) ? "" : " from " + was + " to " + now));
    }
    return Optional.empty();
  }
}
