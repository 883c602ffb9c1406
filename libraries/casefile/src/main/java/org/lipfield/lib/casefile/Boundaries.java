package org.lipfield.lib.casefile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.lipfield.api.InputException;
import org.lipfield.lib.casefile.geometry.Supports;
import org.lipfield.lib.casefile.toml.Table;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.topology.Domain;

/** Places the boundaries on the mesh, and refuses those that conflict or leave the body loose. */
final class Boundaries {
  /** A boundary, with the tables that give it. */
  private record Placed(Boundary boundary, List<BoundaryTable> tables) {
    InputException refusal(String key, String problem, String cure) {
      return tables.stream()
          .map(BoundaryTable::table)
          .filter(table -> table.has(key))
          .findFirst()
          .orElse(tables.get(0).table())
          .refusal(key, problem, cure);
    }
  }

  private final Domain domain;
  private final double thickness;

  private Boundaries(Domain domain, double thickness) {
    this.domain = domain;
    this.thickness = thickness;
  }

  /** Returns a boundary for each name, in order. Tables that share a name add up. */
  static List<Boundary> bind(
      Table top, List<BoundaryTable> tables, Domain domain, double thickness) {
    Boundaries binder = new Boundaries(domain, thickness);
    List<Placed> placed =
        tables.stream()
            .collect(
                Collectors.groupingBy(BoundaryTable::name, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(binder::place)
            .toList();
    binder.refuseConflicts(placed);
    List<Boundary> boundaries = placed.stream().map(Placed::boundary).toList();
    Optional<Supports.Freedom> freedom = Supports.freedom(domain, boundaries);
    if (freedom.isPresent()) {
      throw notHeld(top, freedom.get());
    } else if (boundaries.stream().noneMatch(b -> b.moves() || b.pushes())) {
      throw top.refusal(
          "boundary",
          "nothing loads the body",
          "Give a boundary a ux, uy, traction or force other than 0");
    }
    return boundaries;
  }

  private Placed place(List<BoundaryTable> tables) {
    String name = tables.get(0).name();
    int[] nodes = new Selection(tables.get(0).table(), domain).nodes();
    boolean rigid = tables.stream().anyMatch(BoundaryTable::rigid);
    List<OptionalDouble> imposed = new ArrayList<>(tables.get(0).imposed());
    for (BoundaryTable other : tables.subList(1, tables.size())) {
      if (!Arrays.equals(nodes, new Selection(other.table(), domain).nodes())) {
        throw other
            .table()
            .refusal(
                "name",
                "two boundaries on different nodes are named \"" + name + "\"",
                "Rename one");
      }
      for (int axis = 0; axis < 2; axis++) {
        String key = BoundaryTable.COMPONENTS.get(axis);
        if (differ(imposed.get(axis), other.imposed().get(axis))) {
          throw other
              .table()
              .refusal(key, "\"" + name + "\" is given two values of " + key, "Keep one of them");
        } else if (imposed.get(axis).isEmpty()) {
          imposed.set(axis, other.imposed().get(axis));
        }
      }
    }
    double[] forces = new double[2 * nodes.length];
    tables.forEach(table -> table.addForces(domain, thickness, nodes, rigid, forces));
    Placed placed =
        new Placed(new Boundary(name, nodes, List.copyOf(imposed), rigid, forces), tables);
    for (int i = 0; i < forces.length; i++) {
      if (forces[i] != 0 && imposed.get(i % 2).isPresent()) {
        String key = BoundaryTable.COMPONENTS.get(i % 2);
        throw placed.refusal(
            key,
            "\""
                + name
                + "\" has both "
                + key
                + " and a traction or force along "
                + key.substring(1),
            "Remove " + key + ", or make that component of the load 0");
      }
    }
    if (rigid
        && Arrays.stream(nodes)
            .allMatch(node -> domain.node(node).distance(domain.node(nodes[0])) == 0)) {
      throw placed.refusal(
          "rigid", "the rigid boundary \"" + name + "\" is a single point", "Remove rigid = true");
    }
    return placed;
  }

  private void refuseConflicts(List<Placed> all) {
    for (int k = 0; k < all.size(); k++) {
      Placed later = all.get(k);
      for (Placed earlier : all.subList(0, k)) {
        Arrays.stream(later.boundary().nodes())
            .filter(node -> Arrays.binarySearch(earlier.boundary().nodes(), node) >= 0)
            .findFirst()
            .ifPresent(node -> refuseConflict(earlier.boundary(), later, domain.placeOfNode(node)));
      }
    }
  }

  private static void refuseConflict(Boundary first, Placed later, String at) {
    Boundary second = later.boundary();
    String both = "\"" + first.name() + "\" and \"" + second.name() + "\"";
    if ((first.rigid() && holds(second)) || (second.rigid() && holds(first))) {
      throw later.refusal(
          "on",
          both
              + " both hold the node at "
              + at
              + ", and \""
              + (first.rigid() ? first : second).name()
              + "\" is rigid",
          "Keep the nodes of a rigid boundary out of the others, for example with where");
    }
    for (int axis = 0; axis < 2; axis++) {
      String key = BoundaryTable.COMPONENTS.get(axis);
      if (differ(first.imposed().get(axis), second.imposed().get(axis))) {
        throw later.refusal(
            key,
            both + " impose different values of " + key + " on the node at " + at,
            "Make the values agree, or leave that node out of one of them with where");
      }
    }
  }

  private static boolean holds(Boundary boundary) {
    return boundary.rigid() || boundary.imposed().stream().anyMatch(OptionalDouble::isPresent);
  }

  private static boolean differ(OptionalDouble first, OptionalDouble second) {
    return first.isPresent() && second.isPresent() && first.getAsDouble() != second.getAsDouble();
  }

  private static InputException notHeld(Table top, Supports.Freedom freedom) {
    String what =
        freedom.whole() ? "the body" : "the piece of the body near " + freedom.near().text(2);
    String cure = "Add a [[boundary]] that imposes ux or uy against that motion";
    if (freedom.hinged()) {
      cure += ", or join the piece along a side: it meets the rest only at single nodes";
    } else if (!freedom.whole()) {
      cure += ", or join the piece in the mesher: it shares no node with the rest";
    }
    return top.refusal("boundary", what + " is not held: it is free to " + freedom.motion(), cure);
  }
}
