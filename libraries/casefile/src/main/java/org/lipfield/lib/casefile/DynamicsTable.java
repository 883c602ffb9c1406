package org.lipfield.lib.casefile;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.lipfield.lib.casefile.formula.Formula;
import org.lipfield.lib.casefile.formula.Samples;
import org.lipfield.lib.casefile.toml.Table;
import org.lipfield.lib.casefile.toml.Value;
import org.lipfield.lib.fem.StableStep;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.text.Numbers;
import org.lipfield.lib.topology.Domain;

/** Reads {@code [dynamics]}, and checks what only a moving body needs. */
final class DynamicsTable {
  private static final int MOST_STEPS = 100_000;
  private static final double MOST_TIME_STEPS = 1e9;

  /**
   * A few elements cost dearly when the rest of the mesh would allow a step so many times longer.
   */
  private static final double DEARLY = 2;

  private DynamicsTable() {}

  static Loading.Dynamic read(Table top, Domain domain) {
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
    return new Loading.Dynamic(duration, steps, courant.number(), velocity(table, domain));
  }

  /** Returns the time step and their number, and warns if a few small elements set them. */
  static Map<String, Double> timeSteps(
      Table top, Loading.Dynamic loading, Model model, Domain domain, Consumer<String> warnings) {
    StableStep stable = StableStep.of(model);
    double each = loading.timeSteps(stable.step());
    if (!(each * loading.steps() <= MOST_TIME_STEPS)) {
      throw top.table("dynamics")
          .refusal(
              "duration",
              "the stable time step is %s, so the duration takes %s of them"
                  .formatted(Numbers.brief(stable.step()), Numbers.brief(each * loading.steps())),
              "Check that duration and density are in units that fit the others: with N and mm, seconds and tonnes per mm³");
    } else if (stable.typical() > DEARLY * stable.step() && each > 1) {
      warnings.accept(
          "element %s, near %s, sets the time step, which the rest of the mesh would allow to be %s times longer. Remesh there with no small or flat element."
              .formatted(
                  stable.element() + 1,
                  domain.placeOfElement(stable.element()),
                  Numbers.brief(Math.floor(10 * stable.typical() / stable.step()) / 10)));
    }
    Map<String, Double> derived = new LinkedHashMap<>();
    derived.put("stable_time_step", stable.step());
    derived.put("time_step", loading.time(1) / each);
    derived.put("time_steps", each * loading.steps());
    return Collections.unmodifiableMap(derived);
  }

  private static double[] velocity(Table table, Domain domain) {
    int dimension = domain.dimension();
    double[] velocity = new double[dimension * domain.mesh().nodeCount()];
    if (table.has("initial_velocity")) {
      Samples nodes = Samples.at(domain.mesh().nodeCount(), domain::node);
      List<Value> given = table.get("initial_velocity").vector("v", dimension);
      for (int axis = 0; axis < dimension; axis++) {
        double[] along =
            Formula.of(given.get(axis), new Formula.Scope(dimension, "time", new double[1], false))
                .sampled(nodes)
                .at(0);
        for (int node = 0; node < along.length; node++) {
          velocity[dimension * node + axis] = along[node];
        }
      }
    }
    return velocity;
  }
}
