package org.lipfield.simulation.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lipfield.api.simulation.History;
import org.lipfield.lib.analysis.Field;
import org.lipfield.lib.analysis.Solution;
import org.lipfield.lib.analysis.State;
import org.lipfield.lib.binding.BoundCase;
import org.lipfield.lib.binding.StressError;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Loading;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.resultfiles.Columns;
import org.lipfield.lib.topology.cracks.CrackSize;
import org.lipfield.simulation.checkpoint.Checkpoint;
import org.lipfield.simulation.checkpoint.Notes;
import org.lipfield.simulation.checkpoint.SavedMesh;

/** Turns each solution into a row of the history, and into the checkpoint that ends with it. */
final class HistoryBuilder {
  /** An estimate of the elastic error in every saved step would cost a fifth of a quick run. */
  private static final int ESTIMATED_EVERY = 5;

  private Measures measures;
  private Checkpoint last;
  private double[] forces;
  private double peakEnergy;

  /** What measures the steps on one mesh. */
  private record Measures(
      BoundCase bound, CrackSize crackSize, ExternalWork work, StressError error) {
    Measures(BoundCase bound) {
      this(
          bound,
          CrackSize.of(bound.domain(), bound::length),
          new ExternalWork(bound.loads(), bound.mesh().dimension()),
          new StressError(bound));
    }
  }

  /** Goes on from a checkpoint, given the case on its mesh. */
  HistoryBuilder(BoundCase bound, Checkpoint start) {
    measures = new Measures(bound);
    last = start;
    forces = start.forces();
    peakEnergy = Arrays.stream(start.history().column(Columns.ELASTIC)).max().orElse(0);
  }

  static List<String> columns(BoundCase bound) {
    int dimension = bound.mesh().dimension();
    List<String> columns = new ArrayList<>(List.of("step", "load"));
    addColumns(bound.boundaries(), ".f", dimension, columns);
    Collections.addAll(columns, Columns.ELASTIC, "dissipated_energy", "max_damage", "iterations");
    addColumns(bound.boundaries(), ".u", dimension, columns);
    Collections.addAll(columns, Columns.WORK, crackColumn(dimension));
    if (bound.loading() instanceof Loading.Dynamic) {
      Collections.addAll(columns, "time", Columns.KINETIC);
    }
    if (hasHistory(bound)) {
      columns.add(Columns.PLASTIC);
    }
    if (bound.definition().mesh().refinement().isPresent()) {
      columns.add(Columns.ELEMENTS);
    }
    columns.add(Columns.ELASTIC_ERROR);
    return columns;
  }

  /** Returns the most elastic energy of any step so far. */
  double peakEnergy() {
    return peakEnergy;
  }

  /** Takes the case on the mesh of the next solution. */
  void moveTo(BoundCase bound) {
    if (bound.domain() != measures.bound().domain()) {
      Measures finer = new Measures(bound);
      forces = last.state().step() == 0 ? forces : finer.work().carried(forces, measures.work());
      measures = finer;
    }
  }

  /** Returns the error in energy of a solution's sound material, as last estimated. */
  double elasticError(Materials materials, Solution solution) {
    return isEstimateDue(solution.state().step())
        ? measures
            .error()
            .share(materials, solution.state().damage(), solution.fields(), peakEnergy)
        : previous(Columns.ELASTIC_ERROR);
  }

  /** Only a new mesh, or static loads that change their pattern, can change the error at once. */
  private boolean isEstimateDue(int step) {
    BoundCase bound = measures.bound();
    List<String> columns = last.history().columns();
    return step == 1
        || step % ESTIMATED_EVERY == 0
        || !columns.contains(Columns.ELASTIC_ERROR)
        || (columns.contains(Columns.ELEMENTS)
            && previous(Columns.ELEMENTS) != bound.mesh().elementCount())
        || !(bound.loads().areProportional() || bound.loading() instanceof Loading.Dynamic);
  }

  /** Returns the checkpoint of the step after the last. */
  Checkpoint add(Solution solution, double elasticError, Optional<SavedMesh> mesh, Notes notes) {
    BoundCase bound = measures.bound();
    boolean dynamic = bound.loading() instanceof Loading.Dynamic;
    State state = solution.state();
    DoubleStream.Builder row =
        DoubleStream.builder().add(state.step()).add(dynamic ? 1 : state.instant());
    bound.boundaries().forEach(boundary -> sums(boundary.nodes(), solution.forces()).forEach(row));
    row.add(solution.elasticEnergy()).add(solution.dissipatedEnergy());
    row.add(Arrays.stream(state.damage()).max().orElse(0)).add(solution.iterations());
    for (Boundary boundary : bound.boundaries()) {
      int[] counted = Arrays.copyOf(boundary.nodes(), boundary.counted());
      sums(counted, state.displacement()).forEach(sum -> row.add(sum / counted.length));
    }
    double[] before = forces;
    forces = measures.work().onBoundaries(solution.forces());
    row.add(
        dynamic
            ? state.scalar(Field.EXTERNAL_WORK)
            : previous(Columns.WORK)
                + measures.work().between(solution.before(), before, state, forces));
    // A band that widens can shorten its centre line a little, but no crack heals.
    row.add(
        Math.max(
            previous(crackColumn(bound.mesh().dimension())),
            measures.crackSize().measure(state.damage())));
    if (dynamic) {
      row.add(state.instant()).add(state.scalar(Field.KINETIC_ENERGY));
    }
    if (hasHistory(bound)) {
      row.add(solution.fields().plasticWork());
    }
    if (last.history().columns().contains(Columns.ELEMENTS)) {
      row.add(bound.mesh().elementCount());
    }
    // A run that an earlier release began keeps the columns that it began with.
    if (last.history().columns().contains(Columns.ELASTIC_ERROR)) {
      row.add(elasticError);
    }
    peakEnergy = Math.max(peakEnergy, solution.elasticEnergy());
    History history = last.history().with(row.build().toArray());
    last = new Checkpoint(last.fingerprint(), mesh, state, forces, history, notes);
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

  /** Returns the sum of a field over some nodes, along each axis. */
  private DoubleStream sums(int[] nodes, double[] field) {
    int dimension = measures.bound().mesh().dimension();
    return IntStream.range(0, dimension)
        .mapToDouble(
            axis -> Arrays.stream(nodes).mapToDouble(n -> field[dimension * n + axis]).sum());
  }
}
