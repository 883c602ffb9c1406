package org.lipfield.mesh.abaqus;

import org.lipfield.lib.meshreading.Labels;
import org.lipfield.lib.meshreading.Listing;
import org.lipfield.lib.meshreading.Members;

/** Reads the node sets and element sets of a scope. */
final class Sets {
  private final Listing listing;
  private final Scope scope;
  private final Omissions omissions;

  Sets(Listing listing, Scope scope, Omissions omissions) {
    this.listing = listing;
    this.scope = scope;
    this.omissions = omissions;
  }

  /** Reads {@code *Nset} or {@code *Elset}. */
  void read(Block block, Kind kind) {
    String name = block.require(kind.name());
    Scope target = scope.target(block);
    Members members = kind.members(scope.define(kind, name, block));
    if (kind == Kind.NSET && block.keyword().get("ELSET") != null) {
      Scope.Reference elset = target.resolve(block.require("ELSET"));
      addCorners(elset.scope().find(Kind.ELSET, elset.name(), block::error).cells(), members);
    }
    boolean generate = block.keyword().get("GENERATE") != null;
    DataLines data = block.data();
    while (data.nextLine()) {
      while (data.hasField()) {
        if (!(generate
            ? addRange(data, target.numbering(kind), members)
            : addField(data, kind, target, members))) {
          noteUndefined(name);
        }
      }
    }
  }

  /** Adds what the next field names: a label or a set. Tells whether a label is defined. */
  boolean addField(DataLines data, Kind kind, Scope target, Members members) {
    if (data.atLabel()) {
      return addLabel(data.label("a number"), target.numbering(kind), members);
    }
    Scope.Reference reference = target.resolve(data.name());
    if (reference.label() >= 0) {
      return addLabel(reference.label(), reference.scope().numbering(kind), members);
    }
    members.addAll(kind.members(reference.scope().find(kind, reference.name(), data::error)));
    return true;
  }

  /** Abaqus lets a set name what does not exist, as happens when elements are deleted by hand. */
  void noteUndefined(String group) {
    omissions.add("these groups name nodes or elements that are not in the mesh", group);
  }

  private static boolean addLabel(long label, Numbering numbering, Members members) {
    int index = numbering.indexOf(label);
    if (index != Labels.ABSENT) {
      members.add(index);
    }
    return index != Labels.ABSENT;
  }

  /** Adds the labels of a range that exist, and tells whether its first one does. */
  private boolean addRange(DataLines data, Numbering numbering, Members members) {
    long first = data.label("the first number of a range");
    long last = data.label("the last number of a range");
    long step = data.hasField() ? data.label("the step of a range") : 1;
    step = step == 0 ? 1 : step;
    if (last < first || step < 0 || data.hasField()) {
      throw data.error(
          "this is no range",
          "With GENERATE, give the first number, a larger last one, and a step");
    }
    Labels labels = numbering.labels();
    // A range may be far longer than the mesh, so walk whichever is shorter.
    boolean byRange = (last - first) / step < labels.size();
    int length = byRange ? (int) ((last - first) / step) + 1 : labels.size();
    int found = 0;
    for (int k = 0; k < length; k++) {
      long label = byRange ? first + k * step : labels.label(k);
      boolean inRange = label >= first && label <= last && (label - first) % step == 0;
      found += inRange && addLabel(label, numbering, members) ? 1 : 0;
    }
    listing.countMembers(length - found);
    return numbering.indexOf(first) != Labels.ABSENT;
  }

  private void addCorners(Members cells, Members nodes) {
    for (int cell : cells.toArray()) {
      for (int k = 0; k < listing.cornerCount(cell); k++) {
        nodes.add(listing.corner(cell, k));
      }
    }
  }
}
