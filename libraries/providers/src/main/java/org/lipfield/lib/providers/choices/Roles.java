package org.lipfield.lib.providers.choices;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lipfield.api.Services;
import org.lipfield.api.law.DamageLaw;
import org.lipfield.api.linear.LinearSolver;
import org.lipfield.api.projection.BoundPruner;
import org.lipfield.api.projection.ConvexProjector;

/** The keys of the configuration {@link Services#SELECTION}, and the service that each chooses. */
public final class Roles {
  private static final Map<String, Class<?>> SERVICES =
      Map.of(
          Services.PROJECTOR, ConvexProjector.class,
          Services.PRUNER, BoundPruner.class,
          Services.LINEAR, LinearSolver.class,
          Services.PATCH_LINEAR, LinearSolver.class,
          Services.LAW, DamageLaw.class);

  private Roles() {}

  /** Returns the roles in alphabetical order. */
  public static List<String> names() {
    return SERVICES.keySet().stream().sorted().toList();
  }

  /** Returns the service of a role, if there is such a role. */
  public static Optional<Class<?>> serviceOf(String role) {
    return Optional.ofNullable(SERVICES.get(role));
  }
}
