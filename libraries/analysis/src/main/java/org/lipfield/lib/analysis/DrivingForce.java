package org.lipfield.lib.analysis;

import java.util.Arrays;
import org.lipfield.api.damage.Potential;
import org.lipfield.lib.fem.Energies;
import org.lipfield.lib.model.Materials;

/**
 * The potential that the damage update minimises: the energies of the last accepted equilibrium,
 * extrapolated from the one before, at some load.
 *
 * <p>Their square roots are extrapolated, which for β = 1 is nearly to extrapolate displacement. An
 * element loses its velocity as soon as the iteration pulls it back. So momentum hastens the path
 * of the plain scheme, and does not coast uphill into another local minimum.
 */
final class DrivingForce implements Potential {
  private final Materials materials;
  private final Series tension;
  private final Series compression;
  private final Potential[] potentials;
  private final int[] lastAdvance;
  private int advances;

  /**
   * One kind of energy in every element, by its square root.
   *
   * @param tried the extrapolation from which the latest value was reached
   */
  private record Series(double[] latest, double[] velocity, double[] tried, double[] applied) {
    Series(int size) {
      this(new double[size], new double[size], new double[size], new double[size]);
    }

    void advance(int element, double energy, boolean successive) {
      double root = Math.sqrt(energy);
      double moved = root - latest[element];
      velocity[element] = successive && moved * (root - tried[element]) >= 0 ? moved : 0;
      tried[element] = latest[element] = root;
    }

    /** Returns the extrapolated energy. */
    double extrapolate(int element, double momentum) {
      double root = latest[element] + momentum * velocity[element];
      tried[element] = root;
      return root > 0 ? root * root : 0;
    }
  }

  DrivingForce(Materials materials) {
    this.materials = materials;
    lastAdvance = new int[size()];
    tension = new Series(size());
    compression = new Series(size());
    potentials =
        materials.zones().stream()
            .map(zone -> zone.material().potential(tension.applied(), compression.applied()))
            .toArray(Potential[]::new);
  }

  /** Takes the energies of an accepted equilibrium. Nothing drives a zone that stays elastic. */
  void advance(Energies energies, int[] elements) {
    advances++;
    for (int element : elements) {
      if (materials.of(element).damages()) {
        // An element that has just come into a window has no last move to go by.
        boolean successive = lastAdvance[element] == advances - 1;
        lastAdvance[element] = advances;
        tension.advance(element, energies.tension(element), successive);
        compression.advance(element, energies.compression(element), successive);
      }
    }
  }

  /** Sets the potential of some elements. With no momentum it is that of the plain scheme. */
  void apply(int[] elements, double momentum, LoadScaling scaling, double load) {
    for (int element : elements) {
      if (materials.of(element).damages()) {
        tension.applied()[element] =
            scaling.tension(element, tension.extrapolate(element, momentum), load);
        compression.applied()[element] =
            scaling.compression(element, compression.extrapolate(element, momentum), load);
      }
    }
  }

  /** Returns the share of the accepted strains, at most 1, up to which no damage can grow. */
  double elasticShare(int[] elements, double[] damage) {
    LoadScaling scaling = new LoadScaling.Proportional(1);
    apply(elements, 0, scaling, 0);
    double[] resistance = Arrays.stream(elements).mapToDouble(e -> slope(e, damage[e])).toArray();
    apply(elements, 0, scaling, 1);
    double squared = 1;
    for (int k = 0; k < elements.length; k++) {
      double slope = slope(elements[k], damage[elements[k]]);
      if (slope < 0 && damage[elements[k]] < 1) {
        squared = Math.min(squared, resistance[k] / (resistance[k] - slope));
      }
    }
    return Math.sqrt(squared);
  }

  @Override
  public int size() {
    return materials.zoneIndex().length;
  }

  @Override
  public double value(int element, double damage) {
    return potential(element).value(element, damage);
  }

  @Override
  public double slope(int element, double damage) {
    return potential(element).slope(element, damage);
  }

  @Override
  public double curvature(int element, double damage) {
    return potential(element).curvature(element, damage);
  }

  private Potential potential(int element) {
    return potentials[materials.zoneIndex()[element]];
  }
}
