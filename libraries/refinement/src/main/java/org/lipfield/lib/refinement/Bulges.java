package org.lipfield.lib.refinement;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lipfield.lib.topology.Point;

/**
 * How far the middle of each curved edge lies from that of its chord. Edges join {@link Places}.
 *
 * <p>This makes each element a quadratic one, x = Σ λᵢ xᵢ + Σ 4 λᵢ λⱼ Bᵢⱼ, and its halves are
 * quadratic elements that fill it exactly. So the shape is guessed once, from the first mesh, and
 * nodes beneath a curved boundary make way for those on it.
 */
final class Bulges {
  private final Map<Edge, Point> bulges = new LinkedHashMap<>();

  Bulges copy() {
    Bulges copy = new Bulges();
    copy.bulges.putAll(bulges);
    return copy;
  }

  /** Returns the edges that are curved, in a repeatable order. */
  List<Edge> edges() {
    return List.copyOf(bulges.keySet());
  }

  Point of(Edge edge) {
    return bulges.getOrDefault(edge, Geometry.ZERO);
  }

  void set(Edge edge, Point bulge) {
    if (bulge.norm() > 0) {
      bulges.put(edge, bulge);
    } else {
      bulges.remove(edge);
    }
  }

  /** Replaces an edge by its halves, whose common node has moved by a bulge. */
  void halve(Edge edge, int middle, Point bulge) {
    bulges.remove(edge);
    set(Edge.of(edge.low(), middle), bulge.times(0.25));
    set(Edge.of(edge.high(), middle), bulge.times(0.25));
  }

  /** Adds the edge from the middle of one that was halved to a corner opposite. */
  void join(Edge edge, int middle, Point bulge, int opposite) {
    Point sides =
        Geometry.middle(of(Edge.of(edge.low(), opposite)), of(Edge.of(edge.high(), opposite)));
    set(Edge.of(middle, opposite), sides.minus(bulge.times(0.25)));
  }
}
