package org.lipfield.lib.casefile;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lipfield.api.mesh.Group;
import org.lipfield.lib.casefile.toml.Table;
import org.lipfield.lib.casefile.toml.Value;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;

/**
 * What a table picks with {@code on}, a group, and {@code where}, a box. With both, it is their
 * overlap.
 */
final class Selection {
  /** How far outside its box a point may lie, as a share of the body's extent. */
  private static final double TOLERANCE = 1e-6;

  private static final List<String> AXES = List.of("x", "y", "z");

  private final Table table;
  private final Domain domain;
  private final double[] least = new double[3];
  private final double[] greatest = new double[3];

  Selection(Table table, Domain domain) {
    this.table = table;
    this.domain = domain;
    Arrays.fill(least, Double.NEGATIVE_INFINITY);
    Arrays.fill(greatest, Double.POSITIVE_INFINITY);
    if (table.has("where")) {
      readBox(table.get("where"));
    }
  }

  /** Returns a table's name, which is that of its group unless it gives one. */
  static String name(Table table) {
    if (!table.has("where")) {
      table.require("on", "\"top\", or select with where = { y = 1.0 }");
    } else if (!table.has("on")) {
      table.require("name", "\"top\"");
    }
    return table.get(table.has("name") ? "name" : "on").name();
  }

  /** Returns the nodes, ascending; there is at least one. */
  int[] nodes() {
    IntStream all =
        table.has("on")
            ? Arrays.stream(group(false).nodes())
            : IntStream.range(0, domain.mesh().nodeCount());
    return nonEmpty(all.filter(node -> contains(domain.node(node))).toArray(), "node");
  }

  /** Returns the elements whose centre is selected, ascending; there is at least one. */
  int[] elements() {
    IntStream all = IntStream.range(0, domain.mesh().elementCount());
    if (table.has("on")) {
      Group group = group(true);
      if (group.elements().length == 0) {
        throw table.refusal(
            "on",
            "the group \"" + group.name() + "\" has no elements, only sides or nodes",
            "Name a group of "
                + (domain.dimension() == 2 ? "surface" : "volume")
                + " elements, or select with where");
      }
      all = Arrays.stream(group.elements());
    }
    return nonEmpty(
        all.filter(element -> contains(domain.centre(element))).toArray(), "element's centre");
  }

  /**
   * Returns the corners of each facet between selected nodes: of the group's own facets if it lists
   * any, and else of the body's surface.
   */
  List<int[]> facets(int[] nodes) {
    int[] listed = table.has("on") ? group(false).sides() : new int[0];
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

  /** Tells whether the selection is a whole group of elements. */
  boolean isArea() {
    return !table.has("where") && group(false).elements().length > 0;
  }

  private Group group(boolean ofElements) {
    return Groups.find(domain.mesh(), table.get("on").name(), ofElements, table.place("on"));
  }

  private void readBox(Value where) {
    Table box = where.table("{ y = 1.0, x = [0.0, 0.2] }");
    box.allow(AXES.subList(0, domain.dimension()));
    if (box.keys().isEmpty()) {
      throw where.refusal("where is empty", "Give x, y or both, as in { y = 1.0, x = [0.0, 0.2] }");
    }
    for (String key : box.keys()) {
      Value given = box.get(key);
      double[] ends =
          box.hasArray(key)
              ? given.pair("[from, to]")
              : new double[] {given.number(), given.number()};
      least[AXES.indexOf(key)] = Math.min(ends[0], ends[1]) - TOLERANCE * domain.extent();
      greatest[AXES.indexOf(key)] = Math.max(ends[0], ends[1]) + TOLERANCE * domain.extent();
    }
  }

  private boolean contains(Point point) {
    for (int axis = 0; axis < least.length; axis++) {
      if (point.along(axis) < least[axis] || point.along(axis) > greatest[axis]) {
        return false;
      }
    }
    return true;
  }

  private int[] nonEmpty(int[] selected, String what) {
    if (selected.length > 0) {
      return selected;
    } else if (!table.has("where")) {
      throw table.refusal(
          "on", "the group \"" + table.get("on").name() + "\" is empty", "Name another");
    }
    throw table.refusal(
        "where",
        "no " + what + " lies where \"" + name(table) + "\" is selected",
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
