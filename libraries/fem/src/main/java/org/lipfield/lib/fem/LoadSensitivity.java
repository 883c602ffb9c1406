package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * How the energies of an equilibrium change with the load at fixed damage, when the loads are
 * affine in it. Each is a parabola through three loads, which is exact for a linear body.
 */
public final class LoadSensitivity {
  private final List<Parabolas> driving;
  private final Parabolas potential = new Parabolas(1);
  private final double workRate;

  private record Parabolas(double[] slope, double[] curvature) {
    Parabolas(int size) {
      this(new double[size], new double[size]);
    }

    void add(int k, double offset, double rise) {
      slope[k] += rise / (2 * offset);
      curvature[k] += rise / (2 * offset * offset);
    }

    double rise(int k, double offset) {
      return offset * (slope[k] + offset * curvature[k]);
    }
  }

  /**
   * Measures the body on both sides of its load.
   *
   * @param rate the derivative of the state with respect to the load
   * @param loadRates that of the loads
   * @param reach how far to go to each side
   */
  LoadSensitivity(
      Body body,
      double[] state,
      AppliedLoads loads,
      double[] rate,
      AppliedLoads loadRates,
      double reach) {
    int[] pieces = body.terms.everyPiece();
    driving =
        Stream.generate(() -> new Parabolas(body.elementCount()))
            .limit(body.bulk.drivingCount())
            .toList();
    Energies here = new Energies(body);
    Energies there = new Energies(body);
    double energy = here.measure(pieces, state, loads) - body.workOf(loads, state);
    for (double offset : new double[] {-reach, reach}) {
      double[] moved = new double[state.length];
      Arrays.setAll(moved, k -> state[k] + offset * rate[k]);
      AppliedLoads others = loads.at(loads.load() + offset);
      potential.add(
          0, offset, there.measure(pieces, moved, others) - body.workOf(others, moved) - energy);
      for (int kind = 0; kind < driving.size(); kind++) {
        for (int e = 0; e < body.elementCount(); e++) {
          driving.get(kind).add(e, offset, there.driving(kind, e) - here.driving(kind, e));
        }
      }
    }
    workRate = body.workOf(loadRates, state);
  }

  /** Returns the change in {@link Energies#driving} for a change of the load. */
  public double driving(int kind, int element, double change) {
    return driving.get(kind).rise(element, change);
  }

  /** Returns the change in {@link Equilibrium#potentialEnergy}. */
  public double potentialEnergy(double change) {
    return potential.rise(0, change);
  }

  /** Returns the work that imposed displacements and heat do for a unit of load. */
  public double reaction() {
    return potential.slope[0] + workRate;
  }
}
