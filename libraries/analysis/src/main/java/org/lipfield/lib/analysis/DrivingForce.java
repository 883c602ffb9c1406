package org.lipfield.lib.analysis;

import java.util.Arrays;
import org.lipfield.api.damage.Potential;
import org.lipfield.lib.fem.Energies;
import org.lipfield.lib.model.Materials;

/**
 * What the damage update is driven by: the energies of the last accepted equilibrium, extrapolated
 * from the one before, at some load.
 *
 * <p>Their square roots are extrapolated, which for β = 1 is nearly to extrapolate displacement. An
 * element loses its velocity as soon as the iteration pulls it back. So momentum hastens the path
 * of the plain scheme, and does not coast uphill into another local minimum.
 */
final class DrivingForce {
  private final Series[] series;
  private final double[][] applied;
  private final ZonePotentials potential;
  private final int[] lastAdvance;
  private int advances;

  /**
   * One kind of energy in every element, by its square root.
   *
   * @param base the latest value, moved to the load last tried
   * @param tried the extrapolation from which the latest value was reached
   */
  private record Series(double[] latest, double[] base, double[] velocity, double[] tried) {
    Series(int size) {
      this(new double[size], new double[size], new double[size], new double[size]);
    }

    void advance(int element, double energy, boolean successive) {
      double root = Math.sqrt(energy);
      double moved = root - base[element];
      velocity[element] = successive && moved * (root - tried[element]) >= 0 ? moved : 0;
      tried[element] = base[element] = latest[element] = root;
    }

    /** Returns the extrapolated root. */
    double extrapolate(int element, double from, double momentum) {
      base[element] = from;
      tried[element] = from + momentum * velocity[element];
      return tried[element] > 0 ? tried[element] : 0;
    }
  }

  DrivingForce(Materials materials) {
    lastAdvance = new int[materials.zoneIndex().length];
    applied = new double[materials.drivingCount()][lastAdvance.length];
    series = new Series[applied.length];
    Arrays.setAll(series, kind -> new Series(lastAdvance.length));
    potential = new ZonePotentials(materials, applied);
  }

  /** Returns the potential, which follows each {@link #apply}. */
  Potential potential() {
    return potential;
  }

  /** Returns {@link ZonePotentials#utilisation}, as last applied. */
  double[] utilisation() {
    return potential.utilisation();
  }

  /** Takes the energies of an accepted equilibrium. */
  void advance(Energies energies, int[] elements) {
    advances++;
    for (int kind = 0; kind < series.length; kind++) {
      for (int element : elements) {
        // An element that has just come into a window has no last move to go by.
        series[kind].advance(
            element, energies.driving(kind, element), lastAdvance[element] == advances - 1);
      }
    }
    for (int element : elements) {
      lastAdvance[element] = advances;
    }
  }

  /** Sets the potential of some elements. With no momentum it is that of the plain scheme. */
  void apply(int[] elements, double momentum, LoadScaling scaling, double load) {
    double scale = scaling.scale(load);
    for (int kind = 0; kind < series.length; kind++) {
      for (int element : elements) {
        double base = scaling.root(kind, element, series[kind].latest()[element], load);
        double root = scale * series[kind].extrapolate(element, base, momentum);
        applied[kind][element] = root * root;
      }
    }
  }

  /** Returns the share of the accepted strains, at most 1, up to which no damage can grow. */
  double elasticShare(int[] elements, double[] damage) {
    LoadScaling scaling = new LoadScaling.Proportional(1);
    apply(elements, 0, scaling, 0);
    double[] resistance =
        Arrays.stream(elements).mapToDouble(e -> potential.slope(e, damage[e])).toArray();
    apply(elements, 0, scaling, 1);
    double squared = 1;
    for (int k = 0; k < elements.length; k++) {
      double slope = potential.slope(elements[k], damage[elements[k]]);
      if (slope < 0 && damage[elements[k]] < 1) {
        squared = Math.min(squared, resistance[k] / (resistance[k] - slope));
      }
    }
    return Math.sqrt(squared);
  }
}
