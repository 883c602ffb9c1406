package org.lipfield.simulation.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lipfield.api.simulation.History;
import org.lipfield.lib.analysis.Field;
import org.lipfield.lib.analysis.Solution;
import org.lipfield.lib.analysis.State;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.topology.cracks.CrackSize;
import org.lipfield.simulation.checkpoint.Checkpoint;
import org.lipfield.simulation.checkpoint.Notes;

/** Turns each solution into a row of the history, and into the checkpoint that ends with it. */
final class HistoryBuilder {
  private static final String WORK = "external_work";
  private final List<Boundary> boundaries;
  private final int dimension;
  private final CrackSize crackSize;
  private final ExternalWork work;
  private final boolean dynamic;
  private final boolean plastic;
  private Checkpoint last;

  HistoryBuilder(BoundCase bound, Checkpoint start) {
    boundaries = bound.boundaries();
    dimension = bound.mesh().dimension();
    crackSize = CrackSize.of(bound.domain(), bound::length);
    work = new ExternalWork(bound.loads(), dimension);
    dynamic = bound.loading() instanceof Loading.Dynamic;
    plastic = hasHistory(bound);
    last = start;
  }

  static List<String> columns(BoundCase bound) {
    int dimension = bound.mesh().dimension();
    List<String> columns = new ArrayList<>(List.of("step", "load"));
    addColumns(bound.boundaries(), ".f", dimension, columns);
    Collections.addAll(columns, "elastic_energy", "dissipated_energy", "max_damage", "iterations");
    addColumns(bound.boundaries(), ".u", dimension, columns);
    Collections.addAll(columns, WORK, crackColumn(dimension));
    if (bound.loading() instanceof Loading.Dynamic) {
      Collections.addAll(columns, "time", "kinetic_energy");
    }
    if (hasHistory(bound)) {
      columns.add("plastic_work");
    }
    return columns;
  }

  /** Returns the checkpoint of the step after the last. */
  Checkpoint add(Solution solution, Notes notes) {
    State state = solution.state();
    DoubleStream.Builder row =
        DoubleStream.builder().add(state.step()).add(dynamic ? 1 : state.instant());
    boundaries.forEach(boundary -> sums(boundary, solution.forces()).forEach(row));
    row.add(solution.elasticEnergy()).add(solution.dissipatedEnergy());
    row.add(Arrays.stream(state.damage()).max().orElse(0)).add(solution.iterations());
    for (Boundary boundary : boundaries) {
      sums(boundary, state.displacement()).forEach(sum -> row.add(sum / boundary.nodes().length));
    }
    double[] forces = work.onBoundaries(solution.forces());
    row.add(
        dynamic
            ? state.scalar(Field.EXTERNAL_WORK)
            : previous(WORK) + work.between(last.state(), last.forces(), state, forces));
    // A band that widens can shorten its centre line a little, but no crack heals.
    row.add(Math.max(previous(crackColumn(dimension)), crackSize.measure(state.damage())));
    if (dynamic) {
      row.add(state.instant()).add(state.scalar(Field.KINETIC_ENERGY));
    }
    if (plastic) {
      row.add(solution.fields().plasticWork());
    }
    last =
        new Checkpoint(
            last.fingerprint(), state, forces, last.history().with(row.build().toArray()), notes);
    return last;
  }

  private static void addColumns(
      List<Boundary> boundaries, String suffix, int dimension, List<String> columns) {
    for (Boundary boundary : boundaries) {
      for (int axis = 0; axis < dimension; axis++) {
        columns.add(boundary.name() + suffix + "xyz".charAt(axis));
      }
    }
  }

  private static boolean hasHistory(BoundCase bound) {
    return bound.definition().commitments().stream().anyMatch(each -> !each.state().isEmpty());
  }

  private static String crackColumn(int dimension) {
    return dimension == 3 ? "crack_area" : "crack_length";
  }

  private double previous(String column) {
    History history = last.history();
    return history.size() == 0
        ? 0
        : history.row(history.size() - 1)[history.columns().indexOf(column)];
  }

  /** Returns the sum of a field over a boundary's nodes, along each axis. */
  private DoubleStream sums(Boundary boundary, double[] field) {
    return IntStream.range(0, dimension)
        .mapToDouble(
            axis ->
                Arrays.stream(boundary.nodes())
                    .mapToDouble(n -> field[dimension * n + axis])
                    .sum());
  }
}
