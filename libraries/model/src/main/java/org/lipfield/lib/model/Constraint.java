package org.lipfield.lib.model;

import java.util.Locale;

/** Where the slope of damage is bounded. */
public enum Constraint {
  /** On each triangle of the Lip-mesh, in any direction. */
  TRIANGLE,
  /** Along each edge of those triangles. */
  EDGE,
  /** Along links between neighbouring elements. */
  NEIGHBOURS;

  /** Returns its name in a case file. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
