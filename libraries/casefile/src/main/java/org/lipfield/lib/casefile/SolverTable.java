package org.lipfield.lib.casefile;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lipfield.api.Services;
import org.lipfield.lib.casefile.toml.Table;
import org.lipfield.lib.casefile.toml.Value;
import org.lipfield.lib.model.Constraint;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.model.SolverSettings;
import org.lipfield.lib.providers.InstalledProviders;
import org.lipfield.lib.providers.LinearSolvers;
import org.lipfield.lib.providers.ProviderRegistry;

/** Reads {@code [solver]}. */
final class SolverTable {
  private static final List<String> KEYS =
      List.of(
          "tolerance",
          Services.PROJECTOR,
          Services.PRUNER,
          Services.LINEAR,
          Services.PATCH_LINEAR,
          "constraint",
          "acceleration",
          "max_iterations",
          "max_cuts");

  private SolverTable() {}

  static SolverSettings read(
      Table table, MeshDefinition mesh, Loading loading, InstalledProviders providers) {
    int dimension = mesh.hypothesis().dimension();
    boolean links =
        dimension == 3 || loading instanceof Loading.Dynamic || mesh.refinement().isPresent();
    table.allow(KEYS);
    table
        .byDefault("tolerance", 1e-3)
        .byDefault("constraint", links ? "neighbours" : "triangle")
        .byDefault("acceleration", "momentum")
        .byDefault("max_iterations", 2000L)
        .byDefault("max_cuts", 4L);
    double tolerance = table.get("tolerance").number();
    if (tolerance <= 0 || tolerance >= 1) {
      throw table.get("tolerance").outOfRange("above 0 and below 1");
    }
    Map<String, String> names = new HashMap<>();
    choose(table, Services.PROJECTOR, providers.projectors(), names);
    choose(table, Services.PRUNER, providers.pruners(), names);
    choose(table, Services.LINEAR, providers.linearSolvers(), names);
    choose(table, Services.PATCH_LINEAR, providers.linearSolvers(), names);
    if (Optional.ofNullable(names.get(Services.PATCH_LINEAR))
        .flatMap(providers.linearSolvers()::named)
        .filter(provider -> LinearSolvers.isIterative(provider.service()))
        .isPresent()) {
      throw table.refusal(
          Services.PATCH_LINEAR,
          "the small, stiff systems of patches need a direct solver",
          "Name one such as multifrontal, or remove the key");
    }
    return new SolverSettings(
        tolerance,
        table
            .get("acceleration")
            .oneOf("acceleration", List.of("momentum", "none"))
            .equals("momentum"),
        constraint(table.get("constraint"), dimension),
        table.get("max_iterations").whole(1, 1_000_000),
        table.get("max_cuts").whole(0, 20),
        Map.copyOf(names));
  }

  private static Constraint constraint(Value given, int dimension) {
    String key =
        given.oneOf("constraint", Stream.of(Constraint.values()).map(Constraint::key).toList());
    Constraint constraint = Constraint.valueOf(key.toUpperCase(Locale.ROOT));
    if (dimension == 3 && constraint != Constraint.NEIGHBOURS) {
      throw given.refusal(
          "constraint = \"" + key + "\" is for plane meshes", "Remove it, or use \"neighbours\"");
    }
    return constraint;
  }

  private static void choose(
      Table table, String role, ProviderRegistry<?> registry, Map<String, String> names) {
    if (table.has(role)) {
      String what = role.endsWith(Services.LINEAR) ? "linear solver" : role;
      names.put(role, table.get(role).oneOf(what, registry.names()));
    }
  }
}
