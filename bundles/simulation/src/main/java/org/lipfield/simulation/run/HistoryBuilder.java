package org.lipfield.simulation.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.lipfield.api.simulation.History;
import org.lipfield.lib.analysis.Solution;
import org.lipfield.lib.analysis.State;
import org.lipfield.lib.casefile.Case;
import org.lipfield.lib.casefile.geometry.CrackLength;
import org.lipfield.lib.model.Boundary;
import org.lipfield.simulation.checkpoint.Checkpoint;
import org.lipfield.simulation.checkpoint.Notes;

/** Turns each solution into a row of the history, and into the checkpoint that ends with it. */
final class HistoryBuilder {
  private static final String WORK = "external_work";
  private static final String CRACK = "crack_length";

  private final List<Boundary> boundaries;
  private final CrackLength crackLength;

  /**
   * The components of displacement at the nodes of all boundaries: the only ones that work is done
   * on.
   */
  private final int[] loaded;

  private Checkpoint last;

  HistoryBuilder(Case checked, Checkpoint start) {
    boundaries = checked.boundaries();
    crackLength = new CrackLength(checked.domain(), checked::length);
    BitSet components = new BitSet();
    boundaries.forEach(
        boundary ->
            Arrays.stream(boundary.nodes())
                .forEach(node -> components.set(2 * node, 2 * node + 2)));
    loaded = components.stream().toArray();
    last = start;
  }

  static List<String> columns(List<Boundary> boundaries) {
    List<String> columns = new ArrayList<>(List.of("step", "load"));
    boundaries.forEach(b -> Collections.addAll(columns, b.name() + ".fx", b.name() + ".fy"));
    Collections.addAll(columns, "elastic_energy", "dissipated_energy", "max_damage", "iterations");
    boundaries.forEach(b -> Collections.addAll(columns, b.name() + ".ux", b.name() + ".uy"));
    Collections.addAll(columns, WORK, CRACK);
    return columns;
  }

  /** Returns the checkpoint of the step after the last. */
  Checkpoint add(Solution solution, Notes notes) {
    State state = solution.state();
    DoubleStream.Builder row = DoubleStream.builder().add(state.step()).add(state.load());
    for (Boundary boundary : boundaries) {
      row.add(at(boundary, solution.forces(), 0).sum())
          .add(at(boundary, solution.forces(), 1).sum());
    }
    row.add(solution.elasticEnergy()).add(solution.dissipatedEnergy());
    row.add(Arrays.stream(state.damage()).max().orElse(0)).add(solution.iterations());
    for (Boundary boundary : boundaries) {
      row.add(at(boundary, state.displacement(), 0).average().orElseThrow());
      row.add(at(boundary, state.displacement(), 1).average().orElseThrow());
    }
    double[] forces = Arrays.stream(loaded).mapToDouble(i -> solution.forces()[i]).toArray();
    row.add(previous(WORK) + work(forces, state.displacement()));
    // A band that widens can shorten its centre line a little, but no crack heals.
    row.add(Math.max(previous(CRACK), crackLength.of(state.damage())));
    last =
        new Checkpoint(
            last.fingerprint(), state, forces, last.history().with(row.build().toArray()), notes);
    return last;
  }

  /** The trapezoid rule, from the last step or from rest. */
  private double work(double[] forces, double[] displacement) {
    boolean fromRest = last.state().step() == 0;
    double work = 0;
    for (int k = 0; k < loaded.length; k++) {
      double force = forces[k] + (fromRest ? 0 : last.forces()[k]);
      work +=
          force
              / 2
              * (displacement[loaded[k]] - (fromRest ? 0 : last.state().displacement()[loaded[k]]));
    }
    return work;
  }

  private double previous(String column) {
    History history = last.history();
    return history.size() == 0
        ? 0
        : history.row(history.size() - 1)[history.columns().indexOf(column)];
  }

  private static DoubleStream at(Boundary boundary, double[] field, int axis) {
    return Arrays.stream(boundary.nodes()).mapToDouble(node -> field[2 * node + axis]);
  }
}
