package org.lipfield.lib.casefile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lipfield.api.Services;
import org.lipfield.lib.casefile.toml.Table;
import org.lipfield.lib.model.SolverSettings;
import org.lipfield.lib.providers.InstalledProviders;
import org.lipfield.lib.providers.ProviderRegistry;

/** Reads {@code [solver]}. */
final class SolverTable {
  private static final List<String> KEYS =
      List.of(
          "tolerance",
          Services.PROJECTOR,
          Services.PRUNER,
          Services.LINEAR,
          "constraint",
          "acceleration",
          "max_iterations",
          "max_cuts");

  private SolverTable() {}

  static SolverSettings read(Table table, InstalledProviders providers) {
    table.allow(KEYS);
    table
        .byDefault("tolerance", 1e-3)
        .byDefault("constraint", "triangle")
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
    return new SolverSettings(
        tolerance,
        table
            .get("acceleration")
            .oneOf("acceleration", List.of("momentum", "none"))
            .equals("momentum"),
        table.get("constraint").oneOf("constraint", List.of("triangle", "edge")).equals("edge"),
        table.get("max_iterations").whole(1, 1_000_000),
        table.get("max_cuts").whole(0, 20),
        Map.copyOf(names));
  }

  private static void choose(
      Table table, String role, ProviderRegistry<?> registry, Map<String, String> names) {
    if (table.has(role)) {
      String what = role.equals(Services.LINEAR) ? "linear solver" : role;
      names.put(role, table.get(role).oneOf(what, registry.names()));
    }
  }
}
