package org.lipfield.lib.refinement;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.lipfield.lib.topology.Point;

/**
 * Tells the plane faces of a solid from the strips of a cylinder, whose triangles also lie in
 * planes. A face is plane if it has a node inside it, only creases round it, or two straight
 * creases that are not in one line.
 */
final class Planes {
  private final Surface surface;

  /** For each triangle, the first one of its plane face, or -1. */
  private final int[] faces;

  Planes(Surface surface, Set<Edge> creases, Curves curves) {
    this.surface = surface;
    faces = new int[surface.facetCount()];
    Predicate<Edge> level =
        edge -> !creases.contains(edge) && surface.turn(edge) < Geometry.STRAIGHT;
    BitSet onFold = new BitSet();
    for (Edge edge : surface.edges()) {
      if (!level.test(edge)) {
        onFold.set(edge.low());
        onFold.set(edge.high());
      }
    }
    BitSet seen = new BitSet();
    for (int start = 0; start < faces.length; start = seen.nextClearBit(start)) {
      List<Integer> face = surface.reach(start, level);
      List<Edge> edges =
          face.stream().flatMap(facet -> Surface.edges(surface.corners(facet)).stream()).toList();
      boolean plane =
          edges.stream().anyMatch(edge -> !onFold.get(edge.low()) || !onFold.get(edge.high()))
              || edges.stream().allMatch(level.or(creases::contains))
              || spanPlane(
                  edges.stream()
                      .filter(e -> creases.contains(e) && curves.bulge(e).norm() == 0)
                      .toList());
      for (int facet : face) {
        seen.set(facet);
        faces[facet] = plane ? start : -1;
      }
    }
  }

  /** Tells whether an edge has a plane face on one side and something else on the other. */
  boolean isBorder(Edge edge) {
    return surface.facetsAt(edge).stream().map(facet -> faces[facet]).distinct().count() > 1;
  }

  /** Tells whether an edge lies in a plane face or on its border. */
  boolean touches(Edge edge) {
    return surface.facetsAt(edge).stream().anyMatch(facet -> faces[facet] >= 0);
  }

  /** Returns the part of an edge's bulge that leaves none of the plane faces at it. */
  Point within(Edge edge, Point bulge) {
    List<Point> normals =
        surface.facetsAt(edge).stream()
            .filter(facet -> faces[facet] >= 0)
            .map(surface::normal)
            .toList();
    if (normals.isEmpty()) {
      return bulge;
    }
    boolean onePlane =
        normals.stream()
            .allMatch(normal -> normal.cross(normals.get(0)).norm() < Geometry.STRAIGHT);
    return onePlane ? Geometry.across(bulge, normals.get(0)) : Geometry.ZERO;
  }

  private boolean spanPlane(List<Edge> lines) {
    for (Edge line : lines) {
      Point offset = surface.middle(line).minus(surface.middle(lines.get(0)));
      if (Geometry.across(offset, surface.span(lines.get(0))).norm()
          > Geometry.STRAIGHT * offset.norm()) {
        return true;
      }
    }
    return false;
  }
}
