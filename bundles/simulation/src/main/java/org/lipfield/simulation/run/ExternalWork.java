package org.lipfield.simulation.run;

import java.util.Arrays;
import java.util.BitSet;
import org.lipfield.lib.analysis.Field;
import org.lipfield.lib.analysis.State;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Loads;

/**
 * The work of supports, loads, weight and heat in a quasi-static step, by the trapezoid rule. The
 * first step starts from rest, with no load at all.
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

  /** Returns the work from one state to the next, given the forces {@link #onBoundaries}. */
  double between(State from, double[] forcesBefore, State to, double[] forces) {
    boolean fromRest = from.step() == 0;
    double work =
        trapezoid(
            fromRest ? new double[forces.length] : forcesBefore,
            fromRest ? new double[forces.length] : onBoundaries(from.displacement()),
            forces,
            onBoundaries(to.displacement()));
    double fall = to.scalar(Field.WEIGHT_WORK) - from.scalar(Field.WEIGHT_WORK);
    work += fromRest ? fall / 2 : fall;
    if (loads.hasTemperature()) {
      double[] none = new double[loads.temperature().size()];
      work +=
          trapezoid(
              from.fields().getOrDefault(Field.THERMAL_FORCE, none),
              fromRest ? none : loads.temperature().at(from.instant()),
              to.fields().getOrDefault(Field.THERMAL_FORCE, none),
              loads.temperature().at(to.instant()));
    }
    return work;
  }

  private static double trapezoid(double[] f0, double[] u0, double[] f1, double[] u1) {
    double work = 0;
    for (int k = 0; k < f1.length; k++) {
      work += (f0[k] + f1[k]) / 2 * (u1[k] - u0[k]);
    }
    return work;
  }
}
