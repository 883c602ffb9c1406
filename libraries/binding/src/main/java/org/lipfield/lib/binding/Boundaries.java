package org.lipfield.lib.binding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lipfield.api.InputException;
import org.lipfield.api.law.Hypothesis;
import org.lipfield.lib.casefile.BoundaryDefinition;
import org.lipfield.lib.casefile.CaseDefinition;
import org.lipfield.lib.casefile.formula.Formula;
import org.lipfield.lib.casefile.formula.Samples;
import org.lipfield.lib.fem.AxisOfRevolution;
import org.lipfield.lib.model.Boundary;
import org.lipfield.lib.model.Prescribed;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;

/** Places the boundaries on the mesh, and refuses those that conflict. */
final class Boundaries {
  /** The share of the values by which two ways to write one formula may differ. */
  private static final double ROUND_OFF = 1e-12;

  /** A boundary, with the tables that give it. */
  private record Placed(Boundary boundary, List<BoundaryDefinition> tables) {
    InputException refusal(String key, String problem, String cure) {
      return tables.stream()
          .map(BoundaryDefinition::places)
          .filter(places -> places.has(key))
          .findFirst()
          .orElse(tables.get(0).places())
          .refusal(key, problem, cure);
    }
  }

  private final CaseDefinition definition;
  private final Domain domain;
  private final Selector selector;
  private final List<LoadedSurface> loadedSurfaces = new ArrayList<>();

  Boundaries(CaseDefinition definition, Domain domain, Selector selector) {
    this.definition = definition;
    this.domain = domain;
    this.selector = selector;
  }

  /** Returns where the loads of the boundaries act, once they are bound. */
  List<LoadedSurface> loadedSurfaces() {
    return List.copyOf(loadedSurfaces);
  }

  /** Returns a boundary for each name, in order. Tables that share a name add up. */
  List<Boundary> bind() {
    List<Placed> placed =
        definition.boundaries().stream()
            .collect(
                Collectors.groupingBy(
                    BoundaryDefinition::name, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(this::place)
            .toList();
    for (int k = 0; k < placed.size(); k++) {
      for (Placed earlier : placed.subList(0, k)) {
        refuseConflict(earlier.boundary(), placed.get(k));
      }
    }
    return placed.stream().map(Placed::boundary).toList();
  }

  private Placed place(List<BoundaryDefinition> tables) {
    String name = tables.get(0).name();
    int[] nodes = selector.nodes(tables.get(0).selection());
    boolean rigid = tables.stream().anyMatch(BoundaryDefinition::rigid);
    for (BoundaryDefinition other : tables.subList(1, tables.size())) {
      if (!Arrays.equals(nodes, selector.nodes(other.selection()))) {
        throw other
            .places()
            .refusal(
                "name",
                "two boundaries on different nodes are named \"" + name + "\"",
                "Rename one");
      }
    }
    List<Optional<Prescribed>> imposed =
        IntStream.range(0, domain.dimension())
            .mapToObj(axis -> imposed(tables, axis, nodes, rigid))
            .toList();
    List<Prescribed> forces =
        new ArrayList<>(Collections.nCopies(domain.dimension(), Prescribed.zero(nodes.length)));
    Placed placed =
        new Placed(
            new Boundary(
                name,
                nodes,
                selector.counted(name, nodes),
                imposed,
                rigid,
                Collections.unmodifiableList(forces)),
            tables);
    for (BoundaryDefinition table : tables) {
      SurfaceLoads loads = new SurfaceLoads(table, definition.mesh(), domain, selector, nodes);
      List<Prescribed> traction = loads.ofTraction(placed.boundary(), loadedSurfaces::add);
      List<Prescribed> pressure = loads.ofPressure(loadedSurfaces::add);
      for (int axis = 0; axis < forces.size(); axis++) {
        String key = BoundaryDefinition.COMPONENTS.get(axis);
        if (imposed.get(axis).isPresent() && !traction.get(axis).isZero()) {
          throw placed.refusal(
              key,
              "\"%s\" has both %s and a traction or force along %s"
                  .formatted(name, key, key.substring(1)),
              "Remove " + key + ", or make that component of the load 0");
        }
        forces.set(axis, forces.get(axis).plus(traction.get(axis)).plus(pressure.get(axis)));
      }
    }
    if (rigid) {
      requireRigid(placed);
    }
    return placed;
  }

  private Optional<Prescribed> imposed(
      List<BoundaryDefinition> tables, int axis, int[] nodes, boolean rigid) {
    String key = BoundaryDefinition.COMPONENTS.get(axis);
    Prescribed found = null;
    for (BoundaryDefinition table : tables) {
      Formula formula = table.imposed().get(axis).orElse(null);
      if (formula == null) {
        continue;
      } else if (rigid && formula.isLocal()) {
        throw formula.refusal(
            key + " of a rigid boundary is that of its centre, and cannot depend on the position",
            "Remove rigid = true, and give each component as a formula");
      }
      Prescribed values = formula.sampled(Samples.at(nodes.length, k -> domain.node(nodes[k])));
      if (axis == 0 && definition.hypothesis() == Hypothesis.AXISYMMETRIC) {
        requireAxisHeld(formula, values, nodes);
      }
      if (found != null && firstDifference(found, nodes, values, nodes).isPresent()) {
        throw formula.refusal(
            "\"" + table.name() + "\" is given two values of " + key, "Keep one of them");
      }
      found = values;
    }
    return Optional.ofNullable(found);
  }

  private void requireAxisHeld(Formula formula, Prescribed radial, int[] nodes) {
    double reach = AxisOfRevolution.reach(domain.mesh());
    int[] onAxis = Arrays.stream(nodes).filter(node -> domain.node(node).x() <= reach).toArray();
    OptionalInt moved = firstDifference(radial, nodes, Prescribed.zero(onAxis.length), onAxis);
    if (moved.isPresent()) {
      throw formula.refusal(
          "ux would move the node at " + domain.placeOfNode(moved.getAsInt()) + " off the axis",
          "Make it 0 at x = 0, as in \"0.1 * x * load\"");
    }
  }

  private void requireRigid(Placed placed) {
    Boundary boundary = placed.boundary();
    Point first = domain.node(boundary.nodes()[0]);
    if (Arrays.stream(boundary.nodes()).allMatch(node -> domain.node(node).distance(first) == 0)) {
      throw placed.refusal(
          "rigid",
          "the rigid boundary \"" + boundary.name() + "\" is a single point",
          "Remove rigid = true");
    } else if (definition.hypothesis() == Hypothesis.AXISYMMETRIC
        && boundary.imposed().get(0).filter(radial -> !radial.isZero()).isPresent()) {
      throw placed.refusal(
          "ux", "a rigid ring cannot change its radius", "Remove rigid = true, or ux");
    }
  }

  private void refuseConflict(Boundary first, Placed later) {
    Boundary second = later.boundary();
    OptionalInt shared =
        Arrays.stream(second.nodes())
            .filter(node -> Arrays.binarySearch(first.nodes(), node) >= 0)
            .findFirst();
    if (shared.isEmpty()) {
      return;
    }
    String both = "\"" + first.name() + "\" and \"" + second.name() + "\"";
    if ((first.rigid() && holds(second)) || (second.rigid() && holds(first))) {
      throw later.refusal(
          "on",
          "%s both hold the node at %s, and \"%s\" is rigid"
              .formatted(
                  both,
                  domain.placeOfNode(shared.getAsInt()),
                  (first.rigid() ? first : second).name()),
          "Keep the nodes of a rigid boundary out of the others, for example with where");
    }
    for (int axis = 0; axis < domain.dimension(); axis++) {
      if (first.holds(axis) && second.holds(axis)) {
        String key = BoundaryDefinition.COMPONENTS.get(axis);
        OptionalInt node =
            firstDifference(
                first.imposed().get(axis).orElseThrow(),
                first.nodes(),
                second.imposed().get(axis).orElseThrow(),
                second.nodes());
        if (node.isPresent()) {
          throw later.refusal(
              key,
              both
                  + " impose different values of "
                  + key
                  + " on the node at "
                  + domain.placeOfNode(node.getAsInt()),
              "Make the values agree, or leave that node out of one of them with where");
        }
      }
    }
  }

  /** Returns a node at which two sets of values differ, at any of the loads that a run visits. */
  private OptionalInt firstDifference(
      Prescribed first, int[] firstNodes, Prescribed second, int[] secondNodes) {
    boolean affine = first.nonlinear().isEmpty() && second.nonlinear().isEmpty();
    for (double load : affine ? new double[] {0, 1} : definition.visitedLoads()) {
      double[] a = first.at(load);
      double[] b = second.at(load);
      double size =
          DoubleStream.concat(Arrays.stream(a), Arrays.stream(b)).map(Math::abs).max().orElse(0);
      for (int k = 0; k < b.length; k++) {
        int at = Arrays.binarySearch(firstNodes, secondNodes[k]);
        if (at >= 0 && Math.abs(a[at] - b[k]) > ROUND_OFF * size) {
          return OptionalInt.of(secondNodes[k]);
        }
      }
    }
    return OptionalInt.empty();
  }

  private static boolean holds(Boundary boundary) {
    return boundary.rigid() || boundary.imposed().stream().anyMatch(Optional::isPresent);
  }
}
