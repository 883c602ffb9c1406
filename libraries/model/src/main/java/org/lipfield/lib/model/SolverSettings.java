package org.lipfield.lib.model;

import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.lipfield.api.damage.DamageOptions;

/**
 * The {@code [solver]} table.
 *
 * @param tolerance a step ends when a plain staggered pass moves no damage by more
 * @param accelerated false for the plain staggered scheme
 * @param maxIterations the staggered iterations after which a step is cut
 * @param maxCuts how many times a step may be halved
 * @param providers the names asked for, by role
 */
public record SolverSettings(
    double tolerance,
    boolean accelerated,
    boolean edgeConstraints,
    int maxIterations,
    int maxCuts,
    Map<String, String> providers) {
  /** Returns these settings as a damage solver takes them, given l at each element. */
  public DamageOptions options(IntToDoubleFunction length) {
    DamageOptions options = DamageOptions.ofLengths(length);
    for (Map.Entry<String, String> named : providers.entrySet()) {
      options = options.withProvider(named.getKey(), named.getValue());
    }
    return edgeConstraints ? options.withEdgeConstraints() : options;
  }
}
