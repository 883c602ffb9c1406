package org.lipfield.lib.casefile;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.lib.casefile.formula.Formula;
import org.lipfield.lib.casefile.toml.Places;
import org.lipfield.lib.casefile.toml.Table;
import org.lipfield.lib.casefile.toml.Value;
import org.lipfield.lib.model.Loading;

/**
 * {@code [loading]} and {@code [dynamics]}.
 *
 * @param control how the load goes from step to step. In dynamics its initial velocity has no
 *     numbers, since those need nodes
 * @param initialVelocity along each axis, if it is given
 * @param gravity the acceleration along x, y and z, if it is given
 * @param temperature the change from the stress-free state, if it is given
 * @param places those of {@code [loading]}
 * @param dynamics those of {@code [dynamics]}, if the case has it
 */
public record LoadingDefinition(
    Loading control,
    List<Formula> initialVelocity,
    Optional<double[]> gravity,
    Optional<Formula> temperature,
    Places places,
    Optional<Places> dynamics) {

  static LoadingDefinition read(Table top, Hypothesis hypothesis) {
    int dimension = hypothesis.dimension();
    boolean dynamic = top.has("dynamics");
    Table table = top.table("loading");
    Loading control = dynamic ? DynamicsTable.read(top) : LoadingTable.read(table);
    return new LoadingDefinition(
        control,
        dynamic ? DynamicsTable.initialVelocity(top.table("dynamics"), dimension) : List.of(),
        table.has("gravity") ? Optional.of(gravity(table, hypothesis)) : Optional.empty(),
        table.has("temperature")
            ? Optional.of(Formula.of(table.get("temperature"), scope(control, dimension)))
            : Optional.empty(),
        table.places(),
        dynamic ? Optional.of(top.table("dynamics").places()) : Optional.empty());
  }

  /** Returns what the formulas of a case may depend on. */
  static Formula.Scope scope(Loading loading, int dimension) {
    if (loading instanceof Loading.Dynamic dynamic) {
      double[] times =
          IntStream.rangeClosed(0, dynamic.steps()).mapToDouble(dynamic::time).toArray();
      return new Formula.Scope(dimension, "time", times, false);
    }
    return loading instanceof Loading.Program program
        ? new Formula.Scope(dimension, "load", program.loads(), false)
        : new Formula.Scope(dimension, "load", new double[0], true);
  }

  private static double[] gravity(Table table, Hypothesis hypothesis) {
    List<Value> given = table.get("gravity").vector("g", hypothesis.dimension());
    double[] gravity = new double[3];
    Arrays.setAll(gravity, axis -> axis < given.size() ? given.get(axis).number() : 0);
    if (hypothesis == Hypothesis.AXISYMMETRIC && gravity[0] != 0) {
      throw table.refusal(
          "gravity",
          "gravity across the axis is not axisymmetric",
          "Give it along y, or mesh the volume");
    }
    return gravity;
  }
}
