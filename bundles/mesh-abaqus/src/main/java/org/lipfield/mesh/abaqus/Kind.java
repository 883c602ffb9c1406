package org.lipfield.mesh.abaqus;

import org.lipfield.internal.mesh.reading.Members;
import org.lipfield.internal.mesh.reading.Selection;

/** The kinds of group. Each has names of its own. */
enum Kind {
  NSET("node set"),
  ELSET("element set"),
  SURFACE("surface");

  private final String noun;

  Kind(String noun) {
    this.noun = noun;
  }

  /** Returns what a set of this kind holds. */
  Members members(Selection set) {
    return this == NSET ? set.nodes() : set.cells();
  }

  /** Returns the words for it in a message. */
  String noun() {
    return noun;
  }
}
