package org.lipfield.lib.refinement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.lipfield.lib.topology.Domain;
import org.lipfield.lib.topology.Facets;
import org.lipfield.lib.topology.Point;

/**
 * The facets of a mesh of simplices that bound the body or lie between two of its parts. They join
 * {@link Places}, so the two faces of a slit are one sheet.
 */
final class Surface {
  private final Domain domain;
  private final List<int[]> facets = new ArrayList<>();
  private final Map<Edge, List<Integer>> facetsAt = new LinkedHashMap<>();

  /** Finds the facets that have no neighbour, or one in another part. */
  Surface(Domain domain, int[] places, IntUnaryOperator part) {
    this.domain = domain;
    Facets all = domain.facets();
    Set<List<Integer>> seen = new HashSet<>();
    for (int element = 0; element < domain.mesh().elementCount(); element++) {
      for (int facet = 0; facet <= domain.dimension(); facet++) {
        int other = all.across(element, facet);
        if (other == Facets.NONE || part.applyAsInt(other) < part.applyAsInt(element)) {
          int[] corners =
              Arrays.stream(all.nodes(element, facet)).map(node -> places[node]).sorted().toArray();
          if (seen.add(Arrays.stream(corners).boxed().toList())) {
            edges(corners)
                .forEach(
                    edge ->
                        facetsAt
                            .computeIfAbsent(edge, key -> new ArrayList<>())
                            .add(facets.size()));
            facets.add(corners);
          }
        }
      }
    }
  }

  /** Returns the edges of a simplex. */
  static List<Edge> edges(int[] corners) {
    List<Edge> edges = new ArrayList<>();
    for (int j = 1; j < corners.length; j++) {
      for (int k = 0; k < j; k++) {
        edges.add(Edge.of(corners[j], corners[k]));
      }
    }
    return edges;
  }

  int facetCount() {
    return facets.size();
  }

  int[] corners(int facet) {
    return facets.get(facet);
  }

  Point point(int place) {
    return domain.node(place);
  }

  Point[] points(int facet) {
    return Geometry.points(domain.mesh(), corners(facet));
  }

  Point span(Edge edge) {
    return point(edge.high()).minus(point(edge.low()));
  }

  Point middle(Edge edge) {
    return Geometry.middle(point(edge.low()), point(edge.high()));
  }

  Set<Edge> edges() {
    return facetsAt.keySet();
  }

  List<Integer> facetsAt(Edge edge) {
    return facetsAt.getOrDefault(edge, List.of());
  }

  /** Returns a unit normal of a triangle, to either side. */
  Point normal(int facet) {
    Point[] points = points(facet);
    return Geometry.unit(points[1].minus(points[0]).cross(points[2].minus(points[0])));
  }

  /** Tells whether an edge is a side of a plane mesh, or a sharp edge or a seam of a solid. */
  boolean isCrease(Edge edge) {
    int count = facetsAt(edge).size();
    return count > 0 && (domain.dimension() == 2 || count != 2 || turn(edge) > Geometry.CORNER);
  }

  /** Returns the angle by which the surface turns across an edge of two triangles. */
  double turn(Edge edge) {
    return Geometry.angle(inward(edge, 0), inward(edge, 1).times(-1));
  }

  /** Returns the corner that is opposite to an edge in the first or second triangle at it. */
  int opposite(Edge edge, int which) {
    int[] corners = corners(facetsAt(edge).get(which));
    return corners[0] + corners[1] + corners[2] - edge.low() - edge.high();
  }

  /** Returns the unit direction from an edge into the first or second triangle at it. */
  Point inward(Edge edge, int which) {
    return Geometry.unit(
        Geometry.across(point(opposite(edge, which)).minus(point(edge.low())), span(edge)));
  }

  /** Returns the facets that can be reached from one, across some edges. */
  List<Integer> reach(int start, Predicate<Edge> passable) {
    List<Integer> found = new ArrayList<>(List.of(start));
    Set<Integer> seen = new HashSet<>(found);
    for (int k = 0; k < found.size(); k++) {
      for (Edge edge : edges(corners(found.get(k)))) {
        if (passable.test(edge)) {
          facetsAt(edge).stream().filter(seen::add).forEach(found::add);
        }
      }
    }
    return found;
  }
}
