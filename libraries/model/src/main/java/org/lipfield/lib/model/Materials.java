package org.lipfield.lib.model;

import java.util.List;

/**
 * What each element is made of.
 *
 * @param zones the main material, then the regions
 * @param zoneIndex the position in {@code zones} of each element's zone
 */
public record Materials(List<Zone> zones, int[] zoneIndex) {
  /** Returns the zone of an element. */
  public Zone of(int element) {
    return zones.get(zoneIndex[element]);
  }
}
