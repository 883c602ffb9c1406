package org.lipfield.mesh.abaqus;

import org.lipfield.lib.meshreading.GroupMembers;
import org.lipfield.lib.meshreading.Members;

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
  Members members(GroupMembers set) {
    return this == NSET ? set.nodes() : set.cells();
  }

  /** Returns the words for it in a message. */
  String noun() {
    return noun;
  }
}
