package org.lipfield.lib.refinement;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lipfield.api.mesh.Group;
import org.lipfield.lib.topology.BoxTree;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Point;

/** Guesses the curved body that a first mesh stands for: its boundary, and its groups' borders. */
final class Curvature {
  /** The room that an edge needs on the side of its bulge, in bulges. Both sides of a gap move. */
  private static final double CLEARANCE = 3;

  private Curvature() {}

  static Bulges of(Domain domain, int[] places, List<Group> groups) {
    int[] parts = parts(domain.mesh().elementCount(), groups);
    Surface surface = new Surface(domain, places, element -> parts[element]);
    Set<Edge> creases =
        surface.edges().stream()
            .filter(surface::isCrease)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Curves curves = new Curves(creases, surface::point);
    Function<Edge, Point> guess =
        domain.dimension() == 2 ? curves::bulge : onFaces(surface, creases, curves);
    BoxTree tree = new BoxTree(surface.facetCount(), facet -> List.of(surface.points(facet)));
    Bulges bulges = new Bulges();
    for (Edge edge : surface.edges()) {
      Point bulge = guess.apply(edge);
      if (bulge.norm() > 0 && hasRoom(surface, tree, edge, bulge)) {
        bulges.set(edge, bulge);
      }
    }
    new Jacobians(domain, places, bulges).keepPositive();
    return bulges;
  }

  /** Gives elements the same number if they are in the same groups. */
  private static int[] parts(int elementCount, List<Group> groups) {
    int[] parts = new int[elementCount];
    int count = 1;
    for (Group group : groups) {
      Map<Integer, Integer> inside = new HashMap<>();
      for (int element : group.elements()) {
        inside.putIfAbsent(parts[element], count + inside.size());
        parts[element] = inside.getOrDefault(parts[element], 0);
      }
      count += inside.size();
    }
    return parts;
  }

  /** The border of a plane face is a curve, also where a fillet leaves it with no crease. */
  private static Function<Edge, Point> onFaces(
      Surface surface, Set<Edge> creases, Curves alongCreases) {
    Planes planes = new Planes(surface, creases, alongCreases);
    Set<Edge> borders = new LinkedHashSet<>(creases);
    surface.edges().stream().filter(planes::isBorder).forEach(borders::add);
    Curves curves = new Curves(borders, surface::point);
    return edge -> {
      if (borders.contains(edge)) {
        return planes.within(edge, curves.bulge(edge));
      }
      return planes.touches(edge) ? Geometry.ZERO : Quadric.bulge(surface, edge, borders);
    };
  }

  /** Tells whether an edge can bulge without meeting the far side of a narrow gap. */
  private static boolean hasRoom(Surface surface, BoxTree tree, Edge edge, Point bulge) {
    Point from = surface.middle(edge).minus(bulge);
    Point to = surface.middle(edge).plus(bulge.times(CLEARANCE));
    return !tree.anyNear(
        List.of(from, to),
        0,
        facet ->
            !surface.facetsAt(edge).contains(facet) && pierces(from, to, surface.points(facet)));
  }

  private static boolean pierces(Point from, Point to, Point[] facet) {
    Point[] cone = Arrays.copyOf(facet, facet.length + 1);
    cone[facet.length] = to;
    double ahead = Geometry.content(cone);
    double behind = Geometry.content(cone, facet.length, from);
    double scale =
        from.distance(to) * StrictMath.pow(facet[0].distance(facet[1]), facet.length - 1);
    if (ahead * behind > 0 || Math.abs(ahead - behind) < Geometry.STRAIGHT * scale) {
      return false;
    }
    // These are the barycentric coordinates of the point where the line meets the facet's plane.
    return IntStream.range(0, facet.length)
        .allMatch(k -> Geometry.content(cone, k, from) / (ahead - behind) > -Geometry.STRAIGHT);
  }
}
