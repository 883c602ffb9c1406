package org.lipfield.lib.fem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
   * Measures the body on both sides of its load, and leaves it as it was.
   *
   * @param rate the derivative of the state with respect to the load
   * @param reach how far to go to each side
   */
  LoadSensitivity(Body body, double[] state, double[] rate, double load, double reach) {
    int[] elements = IntStream.range(0, body.elementCount()).toArray();
    driving =
        Stream.generate(() -> new Parabolas(elements.length)).limit(body.drivingCount()).toList();
    Energies here = new Energies(body);
    Energies there = new Energies(body);
    double energy = here.measure(elements, state) - body.workOf(body.loads, state);
    for (double offset : new double[] {-reach, reach}) {
      double[] moved = new double[state.length];
      Arrays.setAll(moved, k -> state[k] + offset * rate[k]);
      body.loads.moveTo(load + offset);
      potential.add(
          0, offset, there.measure(elements, moved) - body.workOf(body.loads, moved) - energy);
      for (int kind = 0; kind < driving.size(); kind++) {
        for (int e : elements) {
          driving.get(kind).add(e, offset, there.driving(kind, e) - here.driving(kind, e));
        }
      }
    }
    body.loads.moveTo(load);
    workRate = body.workOf(body.loads.rate(), state);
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
