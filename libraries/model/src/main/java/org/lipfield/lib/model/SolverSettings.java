package org.lipfield.lib.model;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.lipfield.api.Services;
import org.lipfield.api.Swap;
import org.lipfield.api.damage.DamageOptions;

/**
 * The {@code [solver]} table.
 *
 * @param tolerance a step ends when a plain staggered pass moves no damage by more. A softening law
 *     tightens it
 * @param accelerated false for the plain staggered scheme
 * @param maxIterations the staggered iterations after which a step is cut
 * @param maxCuts how many times a step may be halved
 * @param providers the names asked for, by role
 */
public record SolverSettings(
    double tolerance,
    boolean accelerated,
    Constraint constraint,
    int maxIterations,
    int maxCuts,
    Map<String, String> providers) {
  /** Tells whether only the edges of the Lip-mesh's triangles are constrained. */
  public boolean edgeConstraints() {
    return constraint == Constraint.EDGE;
  }

  /** Returns these settings for the plain staggered scheme. */
  public SolverSettings plain() {
    return new SolverSettings(tolerance, false, constraint, maxIterations, maxCuts, providers);
  }

  /** Returns these settings with other names asked for, which are copied. */
  public SolverSettings withProviders(Map<String, String> names) {
    return new SolverSettings(
        tolerance, accelerated, constraint, maxIterations, maxCuts, Map.copyOf(names));
  }

  /** Returns these settings as a damage solver takes them, given l at each element. */
  public DamageOptions options(
      double[] lengths, Consumer<Swap> listener, BooleanSupplier cancelled) {
    DamageOptions options =
        DamageOptions.ofLengths(element -> lengths[element])
            .withSwapListener(listener)
            .withCancellation(cancelled);
    for (String role : List.of(Services.PROJECTOR, Services.PRUNER, Services.LINEAR)) {
      String name = providers.get(role);
      name =
          role.equals(Services.LINEAR) ? providers.getOrDefault(Services.PATCH_LINEAR, name) : name;
      options = name == null ? options : options.withProvider(role, name);
    }
    return edgeConstraints() ? options.withEdgeConstraints() : options;
  }
}
