package org.lipfield.lib.meshreading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.lipfield.api.mesh.Group;
import org.lipfield.lib.numerics.Incidence;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.topology.Sides;

/** Restates the groups of a file by the nodes, sides and elements of its mesh. */
final class GroupFitter {
  private final Listing listing;
  private final CheckedElements body;
  private final Sides sides;
  private final Consumer<String> warnings;
  private final Incidence elementsAt;
  private final IndexSet groupNodes;
  private final IndexSet groupSides;
  private final IndexSet groupElements;
  private final IndexSet strayNodes;

  GroupFitter(Listing listing, CheckedElements body, Consumer<String> warnings) {
    this.listing = listing;
    this.body = body;
    this.sides = body.sides();
    this.warnings = warnings;
    elementsAt = Incidence.of(body.mesh());
    groupNodes = new IndexSet(body.mesh().nodeCount());
    groupSides = new IndexSet(sides.count());
    groupElements = new IndexSet(body.mesh().elementCount());
    strayNodes = new IndexSet(listing.nodeCount());
  }

  /** Returns the groups that have a node in the mesh, and warns of whatever lies off the mesh. */
  List<Group> fitAll(List<Listing.Named> listed) {
    warnOfLooseLines();
    List<Group> groups = new ArrayList<>();
    List<String> empty = new ArrayList<>();
    List<String> trimmed = new ArrayList<>();
    for (Listing.Named named : listed) {
      gather(named.selection());
      if (groupNodes.size() == 0) {
        empty.add(named.name());
      } else {
        groups.add(drain(named));
        if (strayNodes.size() > 0) {
          trimmed.add(named.name());
        }
      }
      strayNodes.clear();
    }
    warn("left out groups that have no node on a surface element: ", empty);
    warn("some nodes of these groups are on no surface element, and were left out: ", trimmed);
    return groups;
  }

  private void gather(GroupMembers selection) {
    for (int node : selection.nodes().toArray()) {
      addNode(node);
    }
    for (int cell : selection.cells().toArray()) {
      int size = listing.cornerCount(cell);
      for (int k = 0; k < size; k++) {
        addNode(listing.corner(cell, k));
      }
      if (size == 2) {
        addSide(sideOf(cell, 0));
      } else if (size > 2) {
        groupElements.add(body.element(cell));
      }
    }
    for (int side : selection.sides().toArray()) {
      addSide(sideOf(side / Sides.STRIDE, side % Sides.STRIDE));
    }
    for (int cell : selection.exposed().toArray()) {
      for (int k = 0; k < Sides.STRIDE; k++) {
        int side = Sides.STRIDE * body.element(cell) + k;
        addSide(sides.isBoundary(side) ? side : Sides.NONE);
      }
    }
  }

  private Group drain(Listing.Named named) {
    int[] ends = new int[2 * groupSides.size()];
    for (int k = 0; k < groupSides.size(); k++) {
      ends[2 * k] = sides.from(groupSides.get(k));
      ends[2 * k + 1] = sides.to(groupSides.get(k));
    }
    groupSides.clear();
    return new Group(
        named.kind(),
        named.name(),
        named.number(),
        groupNodes.drainSorted(),
        ends,
        groupElements.drainSorted());
  }

  private void addNode(int listed) {
    if (body.node(listed) != Sides.NONE) {
      groupNodes.add(body.node(listed));
    } else if (!listing.isMidNode(listed)) {
      strayNodes.add(listed);
    }
  }

  private void addSide(int side) {
    if (side != Sides.NONE) {
      groupSides.add(side);
      groupNodes.add(sides.from(side));
      groupNodes.add(sides.to(side));
    }
  }

  /** Returns the first side of the mesh that joins a corner of a cell to the next, if any does. */
  private int sideOf(int cell, int corner) {
    int a = body.node(listing.corner(cell, corner));
    int b = body.node(listing.corner(cell, (corner + 1) % listing.cornerCount(cell)));
    if (a == Sides.NONE || b == Sides.NONE) {
      return Sides.NONE;
    }
    int pivot = valence(a) <= valence(b) ? a : b;
    for (int k = elementsAt.start(pivot); k < elementsAt.end(pivot); k++) {
      int first = Sides.STRIDE * elementsAt.cell(k);
      for (int side = first; side < first + Sides.STRIDE; side++) {
        if ((sides.from(side) == a && sides.to(side) == b)
            || (sides.from(side) == b && sides.to(side) == a)) {
          return side;
        }
      }
    }
    return Sides.NONE;
  }

  private int valence(int node) {
    return elementsAt.end(node) - elementsAt.start(node);
  }

  private void warnOfLooseLines() {
    int loose = 0;
    for (int cell = 0; cell < listing.cellCount(); cell++) {
      loose += listing.cornerCount(cell) == 2 && sideOf(cell, 0) == Sides.NONE ? 1 : 0;
    }
    if (loose > 0) {
      warnings.accept(
          "left out " + Tally.of(loose, "line element") + " on no side of a surface element");
    }
  }

  private void warn(String what, List<String> names) {
    if (!names.isEmpty()) {
      warnings.accept(what + Tally.some(names));
    }
  }
}
