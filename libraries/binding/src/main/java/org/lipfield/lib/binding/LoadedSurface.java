package org.lipfield.lib.binding;

import java.util.List;
import java.util.Locale;

/**
 * The facets over which one load of a boundary is spread.
 *
 * @param boundary the name of the boundary
 * @param nodes all that the boundary selects, ascending
 * @param facets the corners of each facet
 */
public record LoadedSurface(String boundary, Kind kind, int[] nodes, List<int[]> facets) {
  /** The ways to give a load. */
  public enum Kind {
    TRACTION,
    FORCE,
    PRESSURE;

    /** Returns its key in a case file. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
