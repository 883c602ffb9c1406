package org.lipfield.lib.casefile;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.DoubleStream;
import org.lipfield.lib.casefile.toml.Table;
import org.lipfield.lib.casefile.toml.Value;
import org.lipfield.lib.model.Loading;

/** Reads {@code [loading]}. */
final class LoadingTable {
  private static final int MOST_STEPS = 100_000;

  private LoadingTable() {}

  static Loading read(Table table) {
    table.allow(List.of("to", "steps", "control", "increment", "gravity", "temperature"));
    List<Value> targets = table.require("to", "1.0").get("to").items();
    List<Value> counts = table.require("steps", "20").get("steps").items();
    Value control = table.byDefault("control", "load").get("control");
    if (control.oneOf("control", List.of("load", "dissipation")).equals("dissipation")) {
      return dissipation(table, targets, counts);
    } else if (table.has("increment")) {
      throw table.refusal(
          "increment",
          "increment has no meaning under control = \"load\"",
          "Remove it, or set control = \"dissipation\"");
    } else if (counts.size() != targets.size()) {
      throw table.refusal(
          "steps",
          "to and steps differ in length, " + targets.size() + " against " + counts.size(),
          "Give a number of steps for each target, and use no decimal comma");
    }
    return program(targets, counts);
  }

  /** Divides in decimals, so that 0.16 is 0.16 whichever targets it lies between. */
  private static Loading program(List<Value> targets, List<Value> counts) {
    DoubleStream.Builder loads = DoubleStream.builder();
    BigDecimal from = BigDecimal.ZERO;
    int total = 0;
    for (int leg = 0; leg < targets.size(); leg++) {
      Value count = counts.get(leg);
      int steps = count.whole(1, MOST_STEPS);
      total += steps;
      if (total > MOST_STEPS) {
        throw count.refusal("the program has more than " + MOST_STEPS + " steps", "Take fewer");
      }
      BigDecimal to = BigDecimal.valueOf(targets.get(leg).number());
      for (int step = 1; step <= steps; step++) {
        BigDecimal rise = to.subtract(from).multiply(BigDecimal.valueOf(step));
        loads.add(
            from.add(rise.divide(BigDecimal.valueOf(steps), MathContext.DECIMAL128)).doubleValue());
      }
      from = to;
    }
    return new Loading.Program(loads.build().toArray());
  }

  private static Loading dissipation(Table table, List<Value> targets, List<Value> counts) {
    if (targets.size() > 1 || counts.size() > 1) {
      throw table.refusal(
          targets.size() > 1 ? "to" : "steps",
          "control = \"dissipation\" cannot follow successive targets",
          "Give one number as to, which caps the load, and one as steps, which caps the steps");
    } else if (targets.get(0).number() == 0) {
      throw targets.get(0).outOfRange("other than 0");
    }
    return new Loading.Dissipation(
        table.require("increment", "0.02").get("increment").positive(),
        targets.get(0).number(),
        counts.get(0).whole(1, MOST_STEPS));
  }
}
