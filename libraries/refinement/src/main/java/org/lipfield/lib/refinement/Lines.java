package org.lipfield.lib.refinement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lipfield.lib.topology.Point;

/**
 * Picks, from the edges between the nodes of a set, those of the lines that it stands for. It
 * leaves out chords across a corner, rungs between two lines, and lone edges through the inside.
 */
final class Lines {
  private final Surface surface;
  private final int[] places;
  private final List<Edge> edges;
  private final Map<Integer, List<Integer>> neighbours = new HashMap<>();
  private final Map<Integer, Integer> degrees = new HashMap<>();
  private final List<Edge> chosen = new ArrayList<>();

  Lines(Surface surface, int[] places, List<Edge> edges) {
    this.surface = surface;
    this.places = places;
    this.edges =
        edges.stream()
            .sorted(Comparator.comparingDouble(edge -> surface.span(edge).norm()))
            .toList();
    for (Edge edge : edges) {
      neighbours.computeIfAbsent(edge.low(), node -> new ArrayList<>()).add(edge.high());
      neighbours.computeIfAbsent(edge.high(), node -> new ArrayList<>()).add(edge.low());
    }
  }

  /**
   * Returns the edges: creases, then those that another continues, then those that reach a node
   * which is still alone.
   *
   * @param isLine whether the set is known to hold no lone point
   */
  List<Edge> choose(boolean isLine) {
    edges.stream().filter(edge -> surface.isCrease(placed(edge))).forEach(this::add);
    List<Edge> others =
        edges.stream().filter(edge -> !surface.isCrease(placed(edge)) && !isChord(edge)).toList();
    for (Edge edge : others) {
      if (isContinued(edge) && Math.max(degree(edge.low()), degree(edge.high())) < 2) {
        add(edge);
      }
    }
    for (Edge edge : others) {
      boolean outer = !surface.facetsAt(placed(edge)).isEmpty();
      if ((isLine || outer) && !isContinued(edge) && degree(edge.low()) + degree(edge.high()) < 2) {
        add(edge);
      }
    }
    return chosen;
  }

  /** Tells whether an edge is the longest of a triangle of the set's edges. */
  private boolean isChord(Edge edge) {
    double length = surface.span(edge).norm();
    return neighbours(edge.low()).stream()
        .filter(neighbours(edge.high())::contains)
        .anyMatch(c -> Math.max(span(edge.low(), c).norm(), span(edge.high(), c).norm()) < length);
  }

  private boolean isContinued(Edge edge) {
    return goesOn(edge.low(), edge.high()) || goesOn(edge.high(), edge.low());
  }

  private boolean goesOn(int a, int b) {
    return neighbours(b).stream()
        .anyMatch(c -> Geometry.angle(span(a, b), span(b, c)) < Geometry.CORNER);
  }

  private void add(Edge edge) {
    chosen.add(edge);
    degrees.merge(edge.low(), 1, Integer::sum);
    degrees.merge(edge.high(), 1, Integer::sum);
  }

  private int degree(int node) {
    return degrees.getOrDefault(node, 0);
  }

  private List<Integer> neighbours(int node) {
    return neighbours.getOrDefault(node, List.of());
  }

  private Point span(int from, int to) {
    return surface.point(to).minus(surface.point(from));
  }

  private Edge placed(Edge edge) {
    return Edge.of(places[edge.low()], places[edge.high()]);
  }
}
