package org.lipfield.lib.analysis;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.lipfield.api.damage.DamageSolver;
import org.lipfield.lib.fem.HistoryTransfer;
import org.lipfield.lib.model.Model;
import org.lipfield.lib.refinement.DamageTransfer;
import org.lipfield.lib.refinement.Lineage;
import org.lipfield.lib.topology.cracks.CrackSize;

/** Carries states to a finer mesh, each field by where it lives. */
final class StateTransfer {
  private final Model coarse;
  private final Model fine;
  private final Lineage lineage;
  private final int[] parents;
  private final DamageTransfer damage;
  private final DamageSolver solver;

  /** Takes a solver that is open on the finer model. */
  StateTransfer(Model coarse, Adaptation.Remeshing remeshing, DamageSolver solver) {
    this.coarse = coarse;
    this.solver = solver;
    fine = remeshing.model();
    lineage = remeshing.lineage();
    parents = lineage.parents();
    damage =
        new DamageTransfer(lineage, coarse.lipMesh(), fine.lipMesh(), e -> fine.slopeLengths()[e]);
  }

  State carry(State state) {
    Map<Field, double[]> fields = new EnumMap<>(Field.class);
    state.fields().forEach((field, values) -> fields.put(field, carry(field, values)));
    return new State(state.step(), state.instant(), fields);
  }

  /**
   * Carries the damage of an iterate, which only starts the next iteration and so may be too steep.
   *
   * @param least the damage at the start of the step, on the finer mesh
   */
  double[] guess(double[] iterate, double[] least) {
    double[] guess = lineage.inherit(iterate, 1);
    Arrays.setAll(guess, e -> Math.max(guess[e], least[e]));
    return guess;
  }

  /** Returns a child of an element. */
  int child(int element) {
    return Arrays.binarySearch(parents, element);
  }

  double[] carry(Field field, double[] values) {
    if (field == Field.DAMAGE) {
      return damage.apply(values, CrackSize.BROKEN, solver);
    }
    return switch (field.location()) {
      case NODE -> lineage.interpolate(values, fine.mesh().dimension());
      case ELEMENT -> lineage.inherit(values, 1);
      case ELEMENT_TOTAL -> shared(lineage.inherit(values, 1));
      case POINT -> HistoryTransfer.toChildren(coarse, values, fine, parents);
      case BODY -> values;
    };
  }

  private double[] shared(double[] totals) {
    Arrays.setAll(
        totals, e -> totals[e] * fine.lipMesh().measure(e) / coarse.lipMesh().measure(parents[e]));
    return totals;
  }
}
