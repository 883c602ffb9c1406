package org.lipfield.lib.casefile;

import java.util.List;
import org.lipfield.lib.casefile.formula.Formula;
import org.lipfield.lib.casefile.toml.Table;
import org.lipfield.lib.casefile.toml.Value;
import org.lipfield.lib.model.Loading;

/** Reads {@code [dynamics]}. */
final class DynamicsTable {
  private static final int MOST_STEPS = 100_000;

  private DynamicsTable() {}

  static Loading.Dynamic read(Table top) {
    Table table = top.table("dynamics");
    table.allow(List.of("duration", "steps", "initial_velocity", "courant"));
    for (String key : List.of("to", "steps", "control", "increment")) {
      if (top.table("loading").has(key)) {
        throw top.table("loading")
            .refusal(
                key,
                "loading." + key + " has no meaning beside [dynamics]",
                "Remove it, and give each load as a number, or as a formula in time");
      }
    }
    top.table("loading").allow(List.of("gravity", "temperature"));
    double duration = table.require("duration", "80e-6").get("duration").positive();
    int steps = table.require("steps", "40").get("steps").whole(1, MOST_STEPS);
    Value courant = table.byDefault("courant", 0.9).get("courant");
    if (courant.positive() > 1) {
      throw courant.outOfRange("above 0 and at most 1");
    }
    return new Loading.Dynamic(duration, steps, courant.number(), new double[0]);
  }

  /** Returns the initial velocity along each axis, if it is given. */
  static List<Formula> initialVelocity(Table table, int dimension) {
    Formula.Scope start = new Formula.Scope(dimension, "time", new double[1], false);
    return table.has("initial_velocity")
        ? table.get("initial_velocity").vector("v", dimension).stream()
            .map(along -> Formula.of(along, start))
            .toList()
        : List.of();
  }
}
