package org.lipfield.simulation.run;

import java.util.Arrays;
import java.util.BitSet;
import org.lipfield.lib.analysis.Field;
import org.lipfield.lib.analysis.State;
import org.lipfield.lib.fem.Actions;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Loads;

/**
 * The work of supports, loads, weight and heat in a quasi-static step. The first step starts from
 * rest, with no load at all.
 */
final class ExternalWork {
  private final Loads loads;

  /** The components of displacement at the nodes of all boundaries. */
  private final int[] components;

  ExternalWork(Loads loads, int dimension) {
    this.loads = loads;
    BitSet all = new BitSet();
    for (Boundary boundary : loads.boundaries()) {
      for (int node : boundary.nodes()) {
        all.set(dimension * node, dimension * (node + 1));
      }
    }
    components = all.stream().toArray();
  }

  /** Returns the forces on the nodes of all boundaries, which are the ones that do work. */
  double[] onBoundaries(double[] forces) {
    return Arrays.stream(components).mapToDouble(component -> forces[component]).toArray();
  }

  /** Returns the forces {@link #onBoundaries} of a coarser mesh, whose nodes kept their numbers. */
  double[] carried(double[] forces, ExternalWork coarser) {
    return Arrays.stream(components)
        .map(component -> Arrays.binarySearch(coarser.components, component))
        .mapToDouble(k -> k < 0 ? 0 : forces[k])
        .toArray();
  }

  /** Returns the work from one state to the next, given the forces {@link #onBoundaries}. */
  double between(State from, double[] forcesBefore, State to, double[] forces) {
    Actions now = actions(to, forces);
    return from.step() == 0 ? now.workFromRest() : now.workSince(actions(from, forcesBefore));
  }

  private Actions actions(State state, double[] forces) {
    return new Actions(
        forces,
        onBoundaries(state.displacement()),
        state.fields().getOrDefault(Field.THERMAL_FORCE, new double[loads.temperature().size()]),
        loads.temperature().at(state.instant()),
        state.scalar(Field.WEIGHT_WORK));
  }
}
