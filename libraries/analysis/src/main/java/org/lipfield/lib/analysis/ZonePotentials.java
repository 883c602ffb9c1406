package org.lipfield.lib.analysis;

import java.util.List;
import org.lipfield.api.damage.Potential;
import org.lipfield.lib.model.Materials;
import org.lipfield.lib.model.Zone;

/** The energy density of each element as a function of its damage, by its zone's model. */
final class ZonePotentials implements Potential {
  private final List<Zone> zones;
  private final int kinds;
  private final int[] zoneIndex;
  private final Potential[] potentials;

  /** Follows, for each kind of driving energy, an array with its value in each element. */
  ZonePotentials(Materials materials, double[][] driving) {
    zones = List.copyOf(materials.zones());
    kinds = driving.length;
    zoneIndex = materials.zoneIndex();
    potentials =
        materials.zones().stream().map(zone -> of(zone, driving)).toArray(Potential[]::new);
  }

  @Override
  public int size() {
    return zoneIndex.length;
  }

  @Override
  public double value(int element, double damage) {
    return potentials[zoneIndex[element]].value(element, damage);
  }

  @Override
  public double slope(int element, double damage) {
    return potentials[zoneIndex[element]].slope(element, damage);
  }

  @Override
  public double curvature(int element, double damage) {
    return potentials[zoneIndex[element]].curvature(element, damage);
  }

  /**
   * Returns each element's stress over the stress at which its damage starts: the root of what
   * drives the first damage, over what resists it. Where nothing does, the paper's 2 Yc stands in.
   */
  double[] utilisation() {
    double[] resistance =
        zones.stream().mapToDouble(zone -> of(zone, new double[kinds][1]).slope(0, 0)).toArray();
    double[] utilisation = new double[size()];
    for (int e = 0; e < utilisation.length; e++) {
      double resists = resistance[zoneIndex[e]];
      double scale = resists > 0 ? resists : 2 * zones.get(zoneIndex[e]).material().yc();
      utilisation[e] = Math.sqrt(Math.max(0, resists - slope(e, 0)) / scale);
    }
    return utilisation;
  }

  /** Nothing drives a zone that does not damage. */
  private static Potential of(Zone zone, double[][] driving) {
    if (!zone.damages()) {
      double[] none = new double[driving[0].length];
      return zone.material().potential(none, none);
    }
    Potential potential = zone.model().potential(driving);
    return zone.isElastic() ? potential : new Guarded(zone, potential);
  }

  /** A plugin's potential, whose faults must not be laid on a projector. */
  private record Guarded(Zone zone, Potential given) implements Potential {
    @Override
    public int size() {
      return given.size();
    }

    @Override
    public double value(int element, double damage) {
      return call(0, element, damage);
    }

    @Override
    public double slope(int element, double damage) {
      return call(1, element, damage);
    }

    @Override
    public double curvature(int element, double damage) {
      return call(2, element, damage);
    }

    private double call(int order, int element, double damage) {
      String fault = "returned NaN";
      try {
        double result =
            order == 0
                ? given.value(element, damage)
                : order == 1 ? given.slope(element, damage) : given.curvature(element, damage);
        if (!Double.isNaN(result)) {
          return result;
        }
      } catch (RuntimeException | LinkageError | AssertionError e) {
        fault = "threw " + e;
      }
      throw zone.fault(fault + " in the potential of element " + (element + 1));
    }
  }
}
