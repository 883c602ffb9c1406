package org.lipfield.lib.meshreading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lipfield.api.mesh.Group;
import org.lipfield.api.mesh.Mesh;
import org.lipfield.lib.numerics.IndexSet;
import org.lipfield.lib.text.Encoding;
import org.lipfield.lib.topology.Facets;
import org.lipfield.lib.topology.Facets.Facet;
import org.lipfield.lib.topology.Shape;

/** Restates the groups of a file by the nodes, facets and elements of its mesh. */
final class GroupFitter {
  private static final int FACETS = GroupMembers.FACETS;

  private final Listing listing;
  private final CheckedElements body;
  private final Facets facets;
  private final int dimension;
  private final Consumer<String> warnings;
  private final IndexSet groupNodes;
  private final IndexSet groupFacets;
  private final IndexSet groupElements;
  private final IndexSet strayNodes;

  GroupFitter(Listing listing, CheckedElements body, Consumer<String> warnings) {
    this.listing = listing;
    this.body = body;
    this.warnings = warnings;
    Mesh mesh = body.domain().mesh();
    facets = body.domain().facets();
    dimension = mesh.dimension();
    groupNodes = new IndexSet(mesh.nodeCount());
    groupFacets = new IndexSet(FACETS * mesh.elementCount());
    groupElements = new IndexSet(mesh.elementCount());
    strayNodes = new IndexSet(listing.nodeCount());
  }

  /** Returns the groups that have a node in the mesh, and warns of whatever lies off the mesh. */
  List<Group> fitAll(List<Listing.Named> listed) {
    warnOfLooseCells();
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
    String element = body.elementNoun();
    warn("left out groups that have no node on a " + element + ": ", empty);
    warn("some nodes of these groups are on no " + element + ", and were left out: ", trimmed);
    warn(
        "if these names of groups are garbled, the file is not UTF-8, so save it that way: ",
        groups.stream().map(Group::name).filter(Encoding::looksGarbled).toList());
    return groups;
  }

  private void gather(GroupMembers selection) {
    for (int node : selection.nodes().toArray()) {
      addNode(node);
    }
    for (int cell : selection.cells().toArray()) {
      addCell(cell);
    }
    for (int side : selection.sides().toArray()) {
      int cell = side / FACETS;
      Shape shape = Shape.of(listing.dimension(cell), listing.cornerCount(cell));
      int[] corners = new int[shape.facetSize(side % FACETS)];
      Arrays.setAll(corners, k -> listing.corner(cell, shape.facetCorner(side % FACETS, k)));
      if (listing.dimension(cell) == dimension) {
        facetOn(corners).ifPresent(this::addFacet);
      } else {
        Arrays.stream(corners).forEach(this::addNode);
      }
    }
    for (int cell : selection.exposed().toArray()) {
      addExposed(cell);
    }
  }

  private void addCell(int cell) {
    for (int k = 0; k < listing.cornerCount(cell); k++) {
      addNode(listing.corner(cell, k));
    }
    if (listing.dimension(cell) == dimension) {
      groupElements.add(body.element(cell));
    } else if (listing.dimension(cell) == dimension - 1) {
      facetOn(corners(cell)).ifPresent(this::addFacet);
    }
  }

  /** All of a shell that covers a solid is exposed. */
  private void addExposed(int cell) {
    int element = body.element(cell);
    if (element == CheckedElements.NONE) {
      addCell(cell);
      return;
    }
    for (int facet = 0; facet < facets.count(element); facet++) {
      if (facets.across(element, facet) == Facets.NONE) {
        addFacet(new Facet(element, facet));
      }
    }
  }

  private Group drain(Listing.Named named) {
    int stride = dimension == 2 ? 2 : 4;
    int[] sides = new int[stride * groupFacets.size()];
    for (int k = 0; k < groupFacets.size(); k++) {
      int[] nodes = facets.nodes(groupFacets.get(k) / FACETS, groupFacets.get(k) % FACETS);
      for (int j = 0; j < stride; j++) {
        sides[stride * k + j] = nodes[Math.min(j, nodes.length - 1)];
      }
    }
    groupFacets.clear();
    return new Group(
        named.kind(),
        named.name(),
        named.number(),
        groupNodes.drainSorted(),
        sides,
        groupElements.drainSorted());
  }

  private void addNode(int listed) {
    if (body.node(listed) != CheckedElements.NONE) {
      groupNodes.add(body.node(listed));
    } else if (!listing.isMidNode(listed)) {
      strayNodes.add(listed);
    }
  }

  private void addFacet(Facet facet) {
    groupFacets.add(FACETS * facet.element() + facet.number());
    groupNodes.addAll(facets.nodes(facet.element(), facet.number()));
  }

  private int[] corners(int cell) {
    int[] corners = new int[listing.cornerCount(cell)];
    Arrays.setAll(corners, k -> listing.corner(cell, k));
    return corners;
  }

  /** Returns the first facet of the mesh on some listed nodes, if there is one. */
  private Optional<Facet> facetOn(int[] listed) {
    int[] nodes = new int[listed.length];
    for (int k = 0; k < nodes.length; k++) {
      nodes[k] = body.node(listed[k]);
      if (nodes[k] == CheckedElements.NONE) {
        return Optional.empty();
      }
    }
    return facets.on(nodes);
  }

  private void warnOfLooseCells() {
    int loose = 0;
    for (int cell = 0; cell < listing.cellCount(); cell++) {
      loose += listing.dimension(cell) == dimension - 1 && facetOn(corners(cell)).isEmpty() ? 1 : 0;
    }
    if (loose > 0) {
      String cells = Tally.of(loose, dimension == 2 ? "line element" : "surface element");
      warnings.accept(
          "left out " + cells + " on no " + body.facetNoun() + " of a " + body.elementNoun());
    }
  }

  private void warn(String what, List<String> names) {
    if (!names.isEmpty()) {
      warnings.accept(what + Tally.some(names));
    }
  }
}
