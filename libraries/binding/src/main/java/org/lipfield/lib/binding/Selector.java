package org.lipfield.lib.binding;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lipfield.api.mesh.Group;
import org.lipfield.lib.casefile.Selection;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;

/** Finds what a {@link Selection} picks on one mesh. No other class reads its group or its box. */
final class Selector {
  /** How far outside its box a point may lie, as a share of the body's extent. */
  private static final double TOLERANCE = 1e-6;

  /** New nodes on a curve reach a little past the old ones. */
  private static final double AS_WIDE = 0.95;

  private final Domain domain;
  private final int givenNodes;
  private final Optional<Ancestry> ancestry;

  /** Takes the number of nodes that the user's mesh has, before any refinement. */
  Selector(Domain domain, int givenNodes, Optional<Ancestry> ancestry) {
    this.givenNodes = givenNodes;
    this.ancestry = ancestry;
    this.domain = domain;
  }

  /** Returns the nodes, ascending; there is at least one. */
  int[] nodes(Selection selection) {
    IntStream all =
        group(selection, false)
            .map(group -> Arrays.stream(group.nodes()))
            .orElseGet(() -> IntStream.range(0, domain.mesh().nodeCount()));
    if (ancestry.isPresent() && selection.box().isPresent()) {
      Selector first = new Selector(ancestry.get().first().domain(), givenNodes, Optional.empty());
      return all.filter(ancestry.get().amid(first.nodes(selection))).toArray();
    }
    return within(selection, all, domain::node, "node");
  }

  /**
   * Returns {@link Boundary#counted} for the nodes of a boundary: those of the user's mesh, unless
   * a box ends between them. A refined mesh keeps the number of the first.
   */
  int counted(String boundary, int[] nodes) {
    if (ancestry.isPresent()) {
      return ancestry.get().counted(boundary);
    }
    int[] given = Arrays.stream(nodes).filter(node -> node < givenNodes).toArray();
    boolean asWide = given.length > 0 && domain.diagonal(given) >= AS_WIDE * domain.diagonal(nodes);
    return asWide ? given.length : nodes.length;
  }

  /** Returns the elements whose centre is selected, ascending; there is at least one. */
  int[] elements(Selection selection) {
    IntStream all = IntStream.range(0, domain.mesh().elementCount());
    Group group = group(selection, true).orElse(null);
    if (group != null) {
      if (group.elements().length == 0) {
        throw selection
            .places()
            .refusal(
                "on",
                "the group \"" + group.name() + "\" has no elements, only sides or nodes",
                "Name a group of "
                    + (domain.dimension() == 2 ? "surface" : "volume")
                    + " elements, or select with where");
      }
      all = Arrays.stream(group.elements());
    }
    return within(selection, all, domain::centre, "element's centre");
  }

  /**
   * Returns the corners of each facet between the selected nodes: of the group's own facets if it
   * lists any, and else of the body's surface.
   */
  List<int[]> facets(Selection selection, int[] nodes) {
    int[] listed = group(selection, false).map(Group::sides).orElse(new int[0]);
    int stride = domain.dimension() == 2 ? 2 : 4;
    Stream<int[]> all =
        listed.length > 0
            ? IntStream.range(0, listed.length / stride)
                .mapToObj(
                    k -> Arrays.stream(listed, stride * k, stride * (k + 1)).distinct().toArray())
            : domain.facets().boundary().stream()
                .map(facet -> domain.facets().nodes(facet.element(), facet.number()));
    Set<List<Integer>> seen = new HashSet<>();
    return all.filter(
            facet -> Arrays.stream(facet).allMatch(n -> Arrays.binarySearch(nodes, n) >= 0))
        .filter(facet -> facet.length >= domain.dimension())
        .filter(facet -> seen.add(Arrays.stream(facet).sorted().boxed().toList()))
        .toList();
  }

  /** Tells whether a selection is a whole group of elements. */
  boolean isGroupOfElements(Selection selection) {
    return selection.box().isEmpty() && group(selection, false).orElseThrow().elements().length > 0;
  }

  private Optional<Group> group(Selection selection, boolean ofElements) {
    return selection
        .group()
        .map(name -> Groups.find(domain.mesh(), name, ofElements, selection.places().of("on")));
  }

  /** Returns those of some nodes or elements that lie in the box, and refuses if none does. */
  private int[] within(
      Selection selection, IntStream all, IntFunction<Point> position, String what) {
    Selection.Box box = selection.box().orElse(null);
    double tolerance = TOLERANCE * domain.extent();
    int[] selected =
        all.filter(k -> box == null || box.contains(position.apply(k), tolerance)).toArray();
    if (selected.length > 0) {
      return selected;
    } else if (box == null) {
      throw selection
          .places()
          .refusal(
              "on",
              "the group \"" + selection.group().orElseThrow() + "\" is empty",
              "Name another");
    }
    throw selection
        .places()
        .refusal(
            "where",
            "no " + what + " lies where \"" + selection.name() + "\" is selected",
            "Give a range, as in x = [0.0, 0.2]. " + span(domain));
  }

  /** Returns a sentence that tells where a body is. */
  static String span(Domain domain) {
    return "The mesh spans "
        + new Point(domain.least(0), domain.least(1), domain.least(2)).text(domain.dimension())
        + " to "
        + new Point(domain.greatest(0), domain.greatest(1), domain.greatest(2))
            .text(domain.dimension());
  }
}
