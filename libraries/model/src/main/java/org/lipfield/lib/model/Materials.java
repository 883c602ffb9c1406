package org.lipfield.lib.model;

import java.util.List;
import org.lipfield.api.model.Behaviour;

/**
 * What each element is made of.
 *
 * @param zones the main material, then the regions
 * @param zoneIndex the position in {@code zones} of each element's zone
 */
public record Materials(List<Zone> zones, int[] zoneIndex) {
  /** Returns the most kinds of driving energy that a zone has. */
  public int drivingCount() {
    return zones.stream().mapToInt(zone -> zone.model().newPoint().driving.length).max().orElse(0);
  }

  /** Tells whether stress doubles when strain does, in every zone. */
  public boolean areHomogeneous() {
    return zones.stream().allMatch(zone -> zone.model().linearity() != Behaviour.Linearity.GENERAL);
  }

  /** Returns the zone of an element. */
  public Zone of(int element) {
    return zones.get(zoneIndex[element]);
  }
}
